#include "common/replacement.h"

#include <errno.h>
#include <fcntl.h>
#include <grasp/error.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

gboolean replacement_fail(const char *path, const char *cause, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM, "%s: cannot be written: %s", path, cause);
    return FALSE;
}

gboolean replacement_is_stream(const char *path)
{
    struct stat status;
    /* These name an open file, which a rename would take from under its writer. */
    if (g_str_has_prefix(path, "/dev/std") || g_str_has_prefix(path, "/dev/fd/"))
        return TRUE;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

static const char *obstacle(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (*path == '\0')
        return "the name is empty; name a file";
    if (g_file_test(path, G_FILE_TEST_IS_DIR) || replacement_is_stream(path))
        return "it is a folder or a device; name a file";
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return "its folder does not exist; make it, or name another file";
    if (access(path, F_OK) == 0 && access(path, W_OK) != 0)
        return "it is read-only; name another file";
    return NULL;
}

static gboolean is_still_named(int descriptor, const char *path)
{
    struct stat opened, named;
    return fstat(descriptor, &opened) == 0 && lstat(path, &named) == 0 &&
           opened.st_ino == named.st_ino;
}

/* On an SMB share a lock is mandatory: it bars every other descriptor, even our own, from the bytes
 * that it covers, and flock() covers them all. So the lock is on one byte that no file reaches. */
static void lock_draft(int descriptor)
{
    struct flock range = {
        .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = (off_t)1 << 62, .l_len = 1};
    (void)TEMP_FAILURE_RETRY(fcntl(descriptor, F_OFD_SETLKW, &range));
}

/* The writer that held the lock may have renamed the draft, so look again once it is ours. A file
 * system without locks still serves one writer at a time. */
static int open_draft(const char *path)
{
    for (int attempt = 0; attempt < 100; attempt++) {
        int descriptor = open(path, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
        if (descriptor < 0)
            return -1;
        lock_draft(descriptor);
        if (is_still_named(descriptor, path) && ftruncate(descriptor, 0) == 0)
            return descriptor;
        close(descriptor);
    }
    errno = EBUSY;
    return -1;
}

Replacement *replacement_begin(const char *path, GError **error)
{
    const char *cause = obstacle(path);
    if (cause != NULL) {
        replacement_fail(path, cause, error);
        return NULL;
    }
    g_autoptr(Replacement) replacement = g_new0(Replacement, 1);
    char *resolved = realpath(path, NULL);
    replacement->target = g_strdup(resolved != NULL ? resolved : path);
    free(resolved);
    replacement->draft = g_strconcat(replacement->target, ".grasp-draft", NULL);
    replacement->descriptor = open_draft(replacement->draft);
    if (replacement->descriptor < 0) {
        replacement_fail(path, g_strerror(errno), error);
        return NULL;
    }
    return g_steal_pointer(&replacement);
}

gboolean replacement_commit(Replacement *replacement, GError **error)
{
    struct stat old;
    if (stat(replacement->target, &old) == 0)
        (void)fchmod(replacement->descriptor, old.st_mode & 0777);
    if (fsync(replacement->descriptor) != 0 || rename(replacement->draft, replacement->target) != 0)
        return replacement_fail(replacement->target, g_strerror(errno), error);
    close(replacement->descriptor);
    replacement->descriptor = -1;
    return TRUE;
}

void replacement_free(Replacement *replacement)
{
    if (replacement->descriptor >= 0) {
        unlink(replacement->draft);
        close(replacement->descriptor);
    }
    g_free(replacement->target);
    g_free(replacement->draft);
    g_free(replacement);
}
