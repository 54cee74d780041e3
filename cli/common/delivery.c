#include "common/delivery.h"

#include "common/messages.h"
#include "common/paths.h"
#include "common/replacement.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* "x.kept.xlsx", then "x.kept2.xlsx": with the ending last, the same program still opens it. */
static char *sibling_of(const char *path, const char *word, int number)
{
    const char *slash = strrchr(path, '/'), *name = slash != NULL ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    const char *ending = dot != NULL && dot > name ? dot : name + strlen(name);
    g_autofree char *tag = number > 1 ? g_strdup_printf("%s%d", word, number) : g_strdup(word);
    return g_strdup_printf("%.*s.%s%s", (int)(ending - path), path, tag, ending);
}

static gboolean exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

/* The file by which Excel or LibreOffice marks `path` as open, or NULL. */
static char *find_open_mark(const char *path)
{
    g_autofree char *resolved = path_resolved(path);
    const char *const spellings[] = {path, resolved};
    for (size_t i = 0; exists(path) && i < 2 * G_N_ELEMENTS(spellings); i++) {
        g_autofree char *folder = g_path_get_dirname(spellings[i / 2]);
        g_autofree char *name = g_path_get_basename(spellings[i / 2]);
        g_autofree char *mark = i % 2 == 0 ? g_strconcat(folder, "/~$", name, NULL)
                                           : g_strconcat(folder, "/.~lock.", name, "#", NULL);
        if (exists(mark))
            return g_steal_pointer(&mark);
    }
    return NULL;
}

static char *choose_path(const char *path)
{
    g_autofree char *mark = find_open_mark(path);
    if (mark == NULL)
        return g_strdup(path);
    for (int number = 1;; number++) {
        g_autofree char *other = sibling_of(path, "new", number);
        g_autofree char *other_mark = find_open_mark(other);
        if (other_mark != NULL)
            continue;
        print_note("%s is open in a spreadsheet, so it is left alone and the results go to %s; if "
                   "it is not open, delete %s",
                   path, other, mark);
        return g_steal_pointer(&other);
    }
}

static gboolean holds_work(const char *path, SealKind kind)
{
    struct stat status;
    return stat(path, &status) == 0 && status.st_size > 0 && !seal_is_unbroken(path, kind);
}

/* FALSE with errno set. */
static gboolean keep(const char *resolved, const char *path)
{
    const char *target = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? resolved : path;
    g_autofree char *kept = sibling_of(target, "kept", 1);
    for (int number = 2; exists(kept); number++) {
        g_free(kept);
        kept = sibling_of(target, "kept", number);
    }
    if (rename(target, kept) != 0)
        return FALSE;
    print_note("%s has been edited, or was not written by this grasp, so it is kept as %s", path,
               kept);
    return TRUE;
}

/* FALSE with errno set. The older file is judged first, since the new seal may take the place of
 * its own. */
static gboolean prepare(const Replacement *replacement, const char *path, SealKind kind)
{
    gboolean is_work = holds_work(replacement->target, kind);
    if (!seal_apply(replacement->draft, replacement->target, kind) ||
        fsync(replacement->descriptor) != 0)
        return FALSE;
    return !is_work || seal_same_contents(replacement->target, replacement->draft) ||
           keep(replacement->target, path);
}

char *deliver(const char *path, SealKind kind, DraftFunc fill, const void *contents, GError **error)
{
    g_autofree char *chosen = choose_path(path);
    g_autoptr(Replacement) replacement = replacement_begin(chosen, error);
    if (replacement == NULL)
        return NULL;
    const char *cause = fill(replacement->draft, contents);
    if (cause == NULL && !prepare(replacement, chosen, kind))
        cause = g_strerror(errno);
    if (cause != NULL) {
        replacement_fail(chosen, cause, error);
        return NULL;
    }
    return replacement_commit(replacement, error) ? g_steal_pointer(&chosen) : NULL;
}

static const char *write_bytes(const char *draft, const void *contents)
{
    const GString *bytes = contents;
    FILE *file = fopen(draft, "we");
    if (file == NULL)
        return g_strerror(errno);
    int cause = fwrite(bytes->str, 1, bytes->len, file) == bytes->len ? 0 : errno;
    cause = fclose(file) != 0 && cause == 0 ? errno : cause;
    return cause != 0 ? g_strerror(cause) : NULL;
}

char *deliver_bytes(const char *path, SealKind kind, const GString *bytes, GError **error)
{
    return deliver(path, kind, write_bytes, bytes, error);
}
