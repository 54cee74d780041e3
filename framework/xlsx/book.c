#include "xlsx/book.h"

#include "xlsx/dates.h"
#include "xlsx/refusal.h"

#include <string.h>

enum { LONGEST_NAME = 255 };

#define PACKAGE_LINKS "_rels/.rels"

/* The parts to which one part leads. */
typedef struct {
    XmlReader reader;
    const char *folder;
    GHashTable *sheets; /* by their identifiers */
    char *workbook, *strings, *styles;
} Links;

static void links_clear(Links *links)
{
    g_hash_table_unref(links->sheets);
    g_free(links->workbook);
    g_free(links->strings);
    g_free(links->styles);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Links, links_clear)

static void add_link(XmlReader *reader, const XmlTag *tag)
{
    Links *links = (Links *)reader;
    const char *type = xml_attribute(tag, "Type");
    const char *identifier = xml_attribute(tag, "Id");
    const char *target = xml_attribute(tag, "Target");
    if (!*target || MAX(strlen(target), strlen(identifier)) > LONGEST_NAME)
        return;
    g_autofree char *path = g_canonicalize_filename(target, links->folder);
    if (g_str_has_suffix(type, "/worksheet"))
        g_hash_table_insert(links->sheets, g_strdup(identifier), g_strdup(path + 1));
    else if (g_str_has_suffix(type, "/officeDocument") && !links->workbook)
        links->workbook = g_strdup(path + 1);
    else if (g_str_has_suffix(type, "/sharedStrings") && !links->strings)
        links->strings = g_strdup(path + 1);
    else if (g_str_has_suffix(type, "/styles") && !links->styles)
        links->styles = g_strdup(path + 1);
    if (g_hash_table_size(links->sheets) > XLSX_MOST_PARTS)
        xlsx_refuse_size(reader->error, XLSX_MOST_PARTS, "parts");
}

static gboolean read_links(Archive *archive, const char *owner, Links *links)
{
    g_autofree char *path = g_strconcat("/", owner, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_strconcat(strrchr(path, '/') + 1, ".rels", NULL);
    g_autofree char *part = g_build_filename(folder, "_rels", name, NULL);
    links->folder = folder;
    gboolean read = xml_read(archive, part + 1, &links->reader);
    links->folder = NULL;
    return read;
}

typedef struct {
    XmlReader reader;
    XlsxBook *book;
    GHashTable *parts; /* of the sheets */
} Contents;

static void add_sheet(XmlReader *reader, const XmlTag *tag)
{
    XlsxBook *book = ((Contents *)reader)->book;
    book->from_1904 |= g_str_equal(tag->name, "workbookPr") && xml_is_true(tag, "date1904");
    book->asks_to_compute |= g_str_equal(tag->name, "calcPr") && xml_is_true(tag, "fullCalcOnLoad");
    const char *part = g_hash_table_lookup(((Contents *)reader)->parts, xml_attribute(tag, "id"));
    if (!g_str_equal(tag->name, "sheet") || !part)
        return;
    const char *title = xml_attribute(tag, "name");
    XlsxSheet sheet = {g_utf8_make_valid(title, (gssize)MIN(strlen(title), LONGEST_NAME)),
                       g_strdup(part), strstr(xml_attribute(tag, "state"), "idden") != NULL, FALSE};
    for (char *at = sheet.title; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    g_array_append_val(book->sheets, sheet);
    if (book->sheets->len > XLSX_MOST_PARTS)
        xlsx_refuse_size(reader->error, XLSX_MOST_PARTS, "parts");
}

static void start_string(XmlReader *reader, const XmlTag *tag)
{
    XlsxBook *book = ((Contents *)reader)->book;
    if (!g_str_equal(tag->name, "si"))
        return;
    buffer_add(&book->strings, "", 1, reader->error); /* which ends the one before */
    guint32 offset = (guint32)book->strings.length;
    buffer_add(&book->string_offsets, &offset, sizeof offset, reader->error);
}

static gboolean refuse_other_archive(Archive *archive, GError **error)
{
    if (archive_has(archive, "content.xml"))
        return xlsx_refuse(error, "this is an OpenDocument file (ODS); save it as XLSX or CSV");
    if (archive_has(archive, "Index/Document.iwa"))
        return xlsx_refuse(error, "this is a file of Apple's Numbers; export it as XLSX or CSV");
    if (archive_has(archive, "xl/workbook.bin"))
        return xlsx_refuse(error, "this is a binary workbook (XLSB); save it as XLSX or CSV");
    if (archive_has(archive, "word/document.xml"))
        return xlsx_refuse(error, "this is a Word document (DOCX); copy its table to a workbook");
    return archive_has(archive, PACKAGE_LINKS) ||
           xlsx_refuse(error, "this is a ZIP archive, and no workbook; unpack it first");
}

static gboolean read_book(XlsxBook *book, GError **error)
{
    Archive *archive = book->archive;
    g_auto(Links)
        links = {.reader = {.start = add_link, .error = error},
                 .sheets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    if (!refuse_other_archive(archive, error) || !read_links(archive, "", &links))
        return FALSE;
    Contents contents = {{.start = add_sheet, .error = error}, book, links.sheets};
    if (links.workbook && !(read_links(archive, links.workbook, &links) &&
                            xml_read(archive, links.workbook, &contents.reader)))
        return FALSE;
    if (book->sheets->len == 0)
        return xlsx_refuse(error, "this file has no worksheet; give an XLSX workbook, or CSV");
    contents.reader = (XmlReader){.start = start_string, .error = error, .text = &book->strings};
    return (!links.strings || !archive_has(archive, links.strings) ||
            xml_read(archive, links.strings, &contents.reader)) &&
           (!links.styles || dates_read_styles(archive, links.styles, &book->is_date, error));
}

gboolean xlsx_is_archive(const char *bytes)
{
    return g_str_has_prefix(bytes, "PK\3\4");
}

XlsxBook *xlsx_book_new(char *bytes, size_t length, GError **error)
{
    g_autoptr(XlsxBook) book = g_rc_box_new0(XlsxBook);
    book->sheets = g_array_new(FALSE, FALSE, sizeof(XlsxSheet));
    book->archive = archive_new(bytes, length, error);
    return book->archive && read_book(book, error) ? g_steal_pointer(&book) : NULL;
}

static void clear_book(void *data)
{
    XlsxBook *book = data;
    for (guint i = 0; i < book->sheets->len; i++) {
        g_free(xlsx_book_sheet(book, i)->title);
        g_free(xlsx_book_sheet(book, i)->part);
    }
    g_array_unref(book->sheets);
    archive_free(book->archive);
    g_free(book->strings.bytes);
    g_free(book->string_offsets.bytes);
    g_free(book->is_date.bytes);
}

void xlsx_book_release(XlsxBook *book)
{
    if (book)
        g_rc_box_release_full(book, clear_book);
}
