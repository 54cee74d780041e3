#include "common/seal.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#define WORDS "grasp checksum "
#define DIGITS 32
#define ATTRIBUTE "user.grasp.checksum"
#define MOST_SEAL_BYTES 80

static const struct {
    const char *before, *after;
} frames[] = {
    [SEAL_ZIP] = {"", ""},
    [SEAL_LATEX] = {"% ", "\n"},
    [SEAL_PDF] = {"% ", "\n%%EOF\n"},
    [SEAL_SVG] = {"<!-- ", " -->\n"},
    [SEAL_APART] = {"", "\n"},
};

static size_t seal_length(SealKind kind)
{
    return strlen(frames[kind].before) + strlen(WORDS) + DIGITS + strlen(frames[kind].after);
}

/* The seal of all but the last `spared` bytes, at which `file` is left. NULL if it is too short. */
static char *seal_of(FILE *file, size_t spared, SealKind kind)
{
    struct stat status;
    if (fstat(fileno(file), &status) != 0 || (size_t)status.st_size < spared ||
        fseek(file, 0, SEEK_SET) != 0)
        return NULL;
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_MD5);
    guchar chunk[1 << 16];
    for (size_t left = (size_t)status.st_size - spared, count; left > 0; left -= count) {
        count = fread(chunk, 1, MIN(left, sizeof chunk), file);
        if (count == 0)
            return NULL;
        g_checksum_update(checksum, chunk, (gssize)count);
    }
    return g_strconcat(frames[kind].before, WORDS, g_checksum_get_string(checksum),
                       frames[kind].after, NULL);
}

static char *seal_of_whole(const char *path)
{
    FILE *file = fopen(path, "re");
    if (file == NULL)
        return NULL;
    char *seal = seal_of(file, 0, SEAL_APART);
    (void)fclose(file);
    return seal;
}

static char *hidden_path(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    return g_strconcat(folder, "/.", name, ".grasp-checksum", NULL);
}

/* If neither can be written, the file is merely kept the next time as if it were someone's. */
static gboolean apply_apart(const char *draft, const char *target)
{
    g_autofree char *seal = seal_of_whole(draft), *hidden = hidden_path(target);
    if (seal != NULL && setxattr(draft, ATTRIBUTE, seal, strlen(seal), 0) != 0)
        (void)g_file_set_contents(hidden, seal, -1, NULL);
    return seal != NULL;
}

/* An archive ends with the length of its comment, in two bytes. */
static gboolean announce_comment(FILE *file)
{
    const guchar length[] = {(guchar)seal_length(SEAL_ZIP), 0};
    return fseek(file, -2, SEEK_END) == 0 && fwrite(length, 1, 2, file) == 2 && fflush(file) == 0;
}

gboolean seal_apply(const char *draft, const char *target, SealKind kind)
{
    if (kind == SEAL_APART)
        return apply_apart(draft, target);
    FILE *file = fopen(draft, "r+e");
    if (file == NULL)
        return FALSE;
    g_autofree char *seal =
        kind != SEAL_ZIP || announce_comment(file) ? seal_of(file, 0, kind) : NULL;
    gboolean is_written = seal != NULL && fseek(file, 0, SEEK_END) == 0 && fputs(seal, file) >= 0;
    return fclose(file) == 0 && is_written;
}

static gboolean is_unbroken_apart(const char *path)
{
    char attribute[MOST_SEAL_BYTES + 1] = "";
    g_autofree char *seal = seal_of_whole(path), *hidden = hidden_path(path), *noted = NULL;
    if (getxattr(path, ATTRIBUTE, attribute, MOST_SEAL_BYTES) > 0)
        return g_strcmp0(seal, attribute) == 0;
    return g_file_get_contents(hidden, &noted, NULL, NULL) && g_strcmp0(seal, noted) == 0;
}

gboolean seal_is_unbroken(const char *path, SealKind kind)
{
    if (kind == SEAL_APART)
        return is_unbroken_apart(path);
    FILE *file = fopen(path, "re");
    if (file == NULL)
        return FALSE;
    char found[MOST_SEAL_BYTES + 1] = "";
    g_autofree char *seal = seal_of(file, seal_length(kind), kind);
    gboolean is_unbroken =
        seal != NULL && fread(found, 1, MOST_SEAL_BYTES, file) > 0 && strcmp(found, seal) == 0;
    (void)fclose(file);
    return is_unbroken;
}

gboolean seal_same_contents(const char *first, const char *second)
{
    g_autofree char *one = seal_of_whole(first), *other = seal_of_whole(second);
    return one != NULL && g_strcmp0(one, other) == 0;
}
