/* The lock on a draft keeps other writers out, and covers none of the draft's bytes. */
#include "common/replacement.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

static gboolean is_locked(int descriptor, off_t length)
{
    struct flock range = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = length};
    g_assert_cmpint(fcntl(descriptor, F_OFD_GETLK, &range), ==, 0);
    return range.l_type != F_UNLCK;
}

/* SMB makes every lock mandatory, and flock() one on the whole file. */
static void test_a_draft_can_be_written_by_name_where_locks_are_mandatory(void)
{
    g_autofree char *folder = g_dir_make_tmp("grasp-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "x.xlsx", NULL);
    Replacement *replacement = replacement_begin(path, NULL);
    /* Closing a second descriptor, as the writers of workbooks do, must not end the lock. */
    g_close(open(replacement->draft, O_RDWR), NULL);
    int second = open(replacement->draft, O_RDWR);
    g_assert_cmpint(flock(second, LOCK_EX | LOCK_NB), ==, 0);
    g_assert_false(is_locked(second, (off_t)1 << 40));
    g_assert_true(is_locked(second, 0));
    replacement_free(replacement);
    g_assert_false(is_locked(second, 0));
    g_close(second, NULL);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/replacement/mandatory-locks",
                    test_a_draft_can_be_written_by_name_where_locks_are_mandatory);
    return g_test_run();
}
