/* Reads a whole file, or a pipe, without ever holding more than the stated limit. */
#include "text/file.h"

#include <errno.h>
#include <grasp/error.h>
#include <grasp/text.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { FIRST_PIPE_CAPACITY = 1 << 16 };

void *text_refuse_size(const char *name, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                "%s: the file is larger than the limit of %zu MiB", name,
                GRASP_TEXT_MOST_BYTES >> 20);
    return NULL;
}

void *text_refuse_memory(const char *name, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                "%s: the file is too large for the memory that is free", name);
    return NULL;
}

static void *refuse_file(const char *name, int code, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: cannot read the file: %s", name,
                code == EISDIR ? "it is a folder" : g_strerror(code));
    return NULL;
}

/* No encoding of text starts with four NULs, so an endless device need not be read on. */
static gboolean starts_with_nuls(const char *bytes, size_t length)
{
    return length >= 4 && memcmp(bytes, "\0\0\0\0", 4) == 0;
}

static char *read_all(FILE *file, const char *name, size_t capacity, size_t *length, GError **error)
{
    g_autofree char *bytes = NULL;
    for (*length = 0;; capacity = MIN(2 * capacity, GRASP_TEXT_MOST_BYTES + 1)) {
        char *grown = g_try_realloc(bytes, capacity + 1);
        if (!grown)
            return text_refuse_memory(name, error);
        bytes = grown;
        *length += fread(bytes + *length, 1, capacity - *length, file);
        if (ferror(file))
            return refuse_file(name, errno, error);
        if (*length > GRASP_TEXT_MOST_BYTES)
            return text_refuse_size(name, error);
        if (*length < capacity || starts_with_nuls(bytes, *length))
            break;
    }
    bytes[*length] = '\0';
    return g_steal_pointer(&bytes);
}

char *text_read_file(const char *path, size_t *length, GError **error)
{
    g_autofree char *name = g_utf8_make_valid(path, -1);
    FILE *file = fopen(path, "rbe");
    if (!file)
        return refuse_file(name, errno, error);
    struct stat status;
    gboolean sized = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
    char *bytes = NULL;
    if (sized && (uint64_t)status.st_size > GRASP_TEXT_MOST_BYTES)
        text_refuse_size(name, error);
    else
        bytes = read_all(file, name, sized ? (size_t)status.st_size + 1 : FIRST_PIPE_CAPACITY,
                         length, error);
    (void)fclose(file);
    return bytes;
}
