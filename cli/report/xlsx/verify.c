#include "report/xlsx/verify.h"

#include <minizip/unzip.h>
#include <string.h>

#define CHUNK 65536
#define STRETCH 128
#define CARRIED 3

/* Parsing is slow. A sheet larger than this is nearly all cells, so counting them finds a hole. */
#define MOST_PARSED (4 << 20)

typedef struct {
    size_t values;
    long depth;
} Scan;

/* Text has its brackets escaped, so each one here is part of a tag. The bytes before `at` can be
 * read. With a fixed length and no branch, the compiler makes vector code of this. */
static void scan_stretch(Scan *scan, const char *at)
{
    guint8 values = 0, opened = 0, closed = 0;
    for (int i = 0; i < STRETCH; i++) {
        char first = at[i - 3], second = at[i - 2], third = at[i - 1], last = at[i];
        values += (guint8)((last == '>') & (((second == '/') & (third == 'v')) |
                                            ((first == '/') & (second == 'i') & (third == 's'))));
        opened += (guint8)((third == '<') & (last != '/') & (last != 0));
        closed += (guint8)(((third == '<') & (last == '/')) |
                           (((third == '/') | (third == '?')) & (last == '>')));
    }
    scan->values += values;
    scan->depth += opened - closed;
}

static gboolean read_part(unzFile archive, GMarkupParseContext *parser, Scan *scan)
{
    /* The end of each chunk is kept before the next, so that a tag may straddle them. */
    g_autofree char *buffer = g_malloc0(CARRIED + CHUNK + STRETCH);
    char *chunk = buffer + CARRIED;
    int length;
    while ((length = unzReadCurrentFile(archive, chunk, CHUNK)) > 0) {
        memset(chunk + length, 0, STRETCH);
        for (int start = 0; start < length; start += STRETCH)
            scan_stretch(scan, chunk + start);
        if (parser != NULL && !g_markup_parse_context_parse(parser, chunk, length, NULL))
            return FALSE;
        memmove(buffer, buffer + length, CARRIED);
    }
    return length == 0 && scan->depth == 0 &&
           (parser == NULL || g_markup_parse_context_end_parse(parser, NULL));
}

static gboolean read_image(unzFile archive)
{
    g_autofree char *chunk = g_malloc(CHUNK);
    int length = 1;
    while (length > 0)
        length = unzReadCurrentFile(archive, chunk, CHUNK);
    return length == 0;
}

static gboolean verify_part(unzFile archive, size_t *values)
{
    static const GMarkupParser no_handlers = {0};
    char name[256];
    unz_file_info64 part;
    if (unzGetCurrentFileInfo64(archive, &part, name, sizeof name, NULL, 0, NULL, 0) != UNZ_OK ||
        unzOpenCurrentFile(archive) != UNZ_OK)
        return FALSE;
    gboolean is_sheet = g_str_has_prefix(name, "xl/worksheets/sheet");
    g_autoptr(GMarkupParseContext) parser = NULL;
    if (!is_sheet || part.uncompressed_size <= MOST_PARSED)
        parser = g_markup_parse_context_new(&no_handlers, 0, NULL, NULL);
    Scan scan = {0};
    gboolean whole = g_str_has_prefix(name, "xl/media/") ? read_image(archive)
                                                         : read_part(archive, parser, &scan);
    *values += is_sheet ? scan.values : 0;
    /* Closing compares the checksum. */
    return unzCloseCurrentFile(archive) == UNZ_OK && whole;
}

gboolean verify_workbook(const char *path, size_t values)
{
    unzFile archive = unzOpen64(path);
    if (archive == NULL)
        return FALSE;
    size_t found = 0;
    int status = unzGoToFirstFile(archive);
    while (status == UNZ_OK && verify_part(archive, &found))
        status = unzGoToNextFile(archive);
    unzClose(archive);
    return status == UNZ_END_OF_LIST_OF_FILE && found == values;
}
