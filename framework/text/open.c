#include "text/open.h"

#include "text/file.h"
#include "text/workbook.h"

#include <string.h>

char *grasp_text_file(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_strdup(path);
    for (const char *mark = strchr(path, '#'); mark; mark = strchr(mark + 1, '#')) {
        g_autofree char *file = g_strndup(path, (size_t)(mark - path));
        if (g_file_test(file, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&file);
    }
    return NULL;
}

GraspText *text_open_titled(const char *path, const char *titles, GError **error)
{
    g_autofree char *found = grasp_text_file(path);
    const char *file = found ? found : path;
    const char *named = path[strlen(file)] ? path + strlen(file) + 1 : NULL;
    size_t length = 0;
    g_autofree char *bytes = text_read_file(file, &length, error);
    if (!bytes)
        return NULL;
    if (xlsx_is_archive(bytes))
        return workbook_open(file, g_steal_pointer(&bytes), length, named, titles, error);
    g_autoptr(GraspText) text = text_take_bytes(file, g_steal_pointer(&bytes), length, error);
    if (!text || !named)
        return g_steal_pointer(&text);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                "%s: this is no XLSX workbook, so it has no sheet '%s'", file, named);
    return NULL;
}

GraspText *grasp_text_open(const char *path, GError **error)
{
    return text_open_titled(path, NULL, error);
}

GraspText *grasp_text_new(const char *name, const void *bytes, size_t length, GError **error)
{
    if (length > GRASP_TEXT_MOST_BYTES)
        return text_refuse_size(name, error);
    char *copy = g_try_malloc(length + 1);
    if (!copy)
        return text_refuse_memory(name, error);
    if (length > 0)
        memcpy(copy, bytes, length);
    copy[length] = '\0';
    return xlsx_is_archive(copy) ? workbook_open(name, copy, length, NULL, NULL, error)
                                 : text_take_bytes(name, copy, length, error);
}
