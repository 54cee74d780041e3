#include "xlsx/xml.h"

#include "xlsx/refusal.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    XmlReader *reader;
    GMarkupParseContext *context;
    int depth;
    gboolean started;
    gboolean in_value;
    gboolean in_phonetics; /* a guide to pronunciation is no part of a text */
    size_t pending;        /* bytes that were fed since the last tag */
} Parsing;

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *xml_attribute(const XmlTag *tag, const char *key)
{
    for (size_t i = 0; tag->keys[i]; i++)
        if (strcmp(local_name(tag->keys[i]), key) == 0 && !g_str_has_prefix(tag->keys[i], "xmlns"))
            return tag->values[i];
    return "";
}

guint32 xml_number(const XmlTag *tag, const char *key)
{
    guint64 number = g_ascii_strtoull(xml_attribute(tag, key), NULL, 10);
    return (guint32)MIN(number, G_MAXUINT32);
}

gboolean xml_is_true(const XmlTag *tag, const char *key)
{
    const char *value = xml_attribute(tag, key);
    return g_str_equal(value, "1") || g_str_equal(value, "true");
}

static void stop_after_error(const Parsing *parsing, GError **error)
{
    if (*parsing->reader->error)
        g_propagate_error(error, g_error_copy(*parsing->reader->error));
}

static void on_start(GMarkupParseContext *context, const char *name, const char **keys,
                     const char **values, gpointer state, GError **error)
{
    (void)context;
    Parsing *parsing = state;
    XmlTag tag = {local_name(name), keys, values};
    parsing->pending = 0;
    parsing->in_phonetics |= strcmp(tag.name, "rPh") == 0;
    parsing->in_value = strcmp(tag.name, "v") == 0 || strcmp(tag.name, "t") == 0;
    if (++parsing->depth > XLSX_MOST_DEPTH)
        xlsx_refuse_size(parsing->reader->error, XLSX_MOST_DEPTH, "levels of nesting");
    else
        parsing->reader->start(parsing->reader, &tag);
    stop_after_error(parsing, error);
}

static void on_end(GMarkupParseContext *context, const char *name, gpointer state, GError **error)
{
    (void)context;
    Parsing *parsing = state;
    parsing->depth--;
    parsing->in_value = FALSE;
    parsing->in_phonetics &= strcmp(local_name(name), "rPh") != 0;
    if (parsing->reader->end)
        parsing->reader->end(parsing->reader, local_name(name));
    stop_after_error(parsing, error);
}

static void on_text(GMarkupParseContext *context, const char *text, gsize length, gpointer state,
                    GError **error)
{
    (void)context;
    Parsing *parsing = state;
    if (parsing->in_value && !parsing->in_phonetics && parsing->reader->text)
        buffer_add(parsing->reader->text, text, length, parsing->reader->error);
    stop_after_error(parsing, error);
}

static gboolean feed(void *state, const char *bytes, size_t length)
{
    Parsing *parsing = state;
    size_t mark = strlen(BYTE_ORDER_MARK);
    if (parsing->started || length < mark || memcmp(bytes, BYTE_ORDER_MARK, mark) != 0)
        mark = 0;
    parsing->started = TRUE;
    parsing->pending += length;
    if (parsing->pending > XLSX_MOST_PIECE)
        return xlsx_refuse_size(parsing->reader->error, XLSX_MOST_PIECE >> 20,
                                "MiB for one tag or text");
    return !memchr(bytes, '\0', length) &&
           g_markup_parse_context_parse(parsing->context, bytes + mark, (gssize)(length - mark),
                                        NULL);
}

/* GMarkup knows no entities but XML's own five, so a document can neither swell nor name a file. */
gboolean xml_read(Archive *archive, const char *part, XmlReader *reader)
{
    static const GMarkupParser parser = {on_start, on_end, on_text, NULL, NULL};
    Parsing parsing = {.reader = reader};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &parsing, NULL);
    parsing.context = context;
    return (archive_unpack(archive, part, feed, &parsing, reader->error) &&
            g_markup_parse_context_end_parse(context, NULL)) ||
           xlsx_refuse_damage(reader->error);
}
