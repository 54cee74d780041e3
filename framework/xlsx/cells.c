#include "xlsx/cells.h"

#include "xlsx/dates.h"
#include "xlsx/refusal.h"
#include "xlsx/xml.h"

#include <math.h>
#include <string.h>

#define NO_VALUE                                                                                   \
    "this formula has no stored value; open the workbook in Excel or LibreOffice, let it "         \
    "recalculate, and save it"

typedef enum { TYPE_NUMBER, TYPE_SHARED, TYPE_TEXT, TYPE_TRUTH, TYPE_ERROR } Type;

typedef struct {
    XmlReader reader;
    const XlsxBook *book;
    XlsxCells *out;
    XlsxCell cell; /* the one being read, or else the last */
    Buffer value;
    Type type;
    gboolean in_cell, is_date, has_formula, has_value, has_inline_text;
    size_t count;           /* of the cells, once all are read */
    XlsxCell first_formula; /* with a number for its value */
    gboolean has_computed;  /* some formula has another value than 0 */
} Worksheet;

static Type type_of(const char *name)
{
    if (!*name || g_str_equal(name, "n"))
        return TYPE_NUMBER;
    if (g_str_equal(name, "s"))
        return TYPE_SHARED;
    return g_str_equal(name, "b") ? TYPE_TRUTH : g_str_equal(name, "e") ? TYPE_ERROR : TYPE_TEXT;
}

/* A cell or a row without a reference follows the one before. */
static void start_cell(Worksheet *sheet, const XmlTag *tag)
{
    const char *reference = xml_attribute(tag, "r");
    if (*reference ? !order_read_place(reference, &sheet->cell)
                   : ++sheet->cell.column > XLSX_LAST_COLUMN || sheet->cell.row == 0 ||
                         sheet->cell.row > XLSX_LAST_ROW)
        xlsx_refuse_damage(sheet->reader.error);
    const Buffer *is_date = &sheet->book->is_date;
    guint32 style = xml_number(tag, "s");
    sheet->is_date = style < is_date->length && is_date->bytes[style];
    sheet->type = type_of(xml_attribute(tag, "t"));
    sheet->in_cell = TRUE;
    sheet->has_formula = sheet->has_value = sheet->has_inline_text = FALSE;
    sheet->value.length = 0;
    buffer_add(&sheet->value, "", 0, sheet->reader.error);
}

/* Some programs write a value beside an inline text, and the text is what is shown. */
static void start_value(Worksheet *sheet, gboolean is_inline)
{
    sheet->reader.text = NULL;
    if (!sheet->in_cell || sheet->has_inline_text)
        return;
    sheet->has_value = TRUE;
    sheet->has_inline_text = is_inline;
    sheet->value.bytes[sheet->value.length = 0] = '\0';
    sheet->reader.text = &sheet->value;
}

static void start(XmlReader *reader, const XmlTag *tag)
{
    Worksheet *sheet = (Worksheet *)reader;
    if (g_str_equal(tag->name, "c")) {
        start_cell(sheet, tag);
    } else if (g_str_equal(tag->name, "v") || g_str_equal(tag->name, "is")) {
        start_value(sheet, *tag->name == 'i');
    } else if (g_str_equal(tag->name, "f")) {
        sheet->has_formula = TRUE;
    } else if (g_str_equal(tag->name, "row")) {
        guint32 row = xml_number(tag, "r");
        sheet->cell = (XlsxCell){.row = row > 0 ? row : sheet->cell.row + 1};
    } else if (g_str_equal(tag->name, "mergeCell")) {
        order_fill_merged(&sheet->out->cells, sheet->count, xml_attribute(tag, "ref"),
                          reader->error);
    }
}

static void add_cell(Worksheet *sheet, XlsxKind kind, size_t offset)
{
    sheet->cell.kind = (guint16)kind;
    sheet->cell.offset = (guint32)offset;
    buffer_add(&sheet->out->cells, &sheet->cell, sizeof sheet->cell, sheet->reader.error);
}

static void add_spelling(Worksheet *sheet, XlsxKind kind, const char *spelling)
{
    Buffer *spellings = &sheet->out->spellings;
    add_cell(sheet, kind, spellings->length);
    buffer_add(spellings, spelling, strlen(spelling) + 1, sheet->reader.error);
}

static void set_fault(XlsxFault *fault, const XlsxCell *cell, const char *cause)
{
    if (fault->row > 0)
        return;
    *fault = (XlsxFault){.row = cell->row, .column = cell->column};
    g_strlcpy(fault->cause, cause, sizeof fault->cause);
}

static void add_error(Worksheet *sheet, const char *value)
{
    char cause[sizeof sheet->out->fault.cause];
    g_snprintf(cause, sizeof cause, "this cell has the error %.20s; mend its formula", value);
    set_fault(&sheet->out->fault, &sheet->cell, cause);
    add_spelling(sheet, XLSX_TEXT, value);
}

static void add_shared(Worksheet *sheet, const char *value)
{
    const Buffer *offsets = &sheet->book->string_offsets;
    char *end = NULL;
    guint64 index = g_ascii_strtoull(value, &end, 10);
    if (*end || index >= offsets->length / sizeof(guint32)) {
        xlsx_refuse_damage(sheet->reader.error);
        return;
    }
    guint32 offset = ((const guint32 *)(const void *)offsets->bytes)[index];
    if (sheet->book->strings.bytes[offset])
        add_cell(sheet, XLSX_SHARED_TEXT, offset);
}

/* A spreadsheet shows 15 digits, and stores 17: those hold the noise of binary fractions. */
static void add_number(Worksheet *sheet, const char *value)
{
    if (!sheet->is_date && *value != '0' && !value[strspn(value, G_CSET_DIGITS)]) {
        add_spelling(sheet, XLSX_NUMBER, value);
        return;
    }
    char *end = NULL;
    double number = g_ascii_strtod(value, &end) + 0.0;
    char spelling[MAX(DATE_SIZE, G_ASCII_DTOSTR_BUF_SIZE)];
    const char *format = number == floor(number) ? "%.17g" : "%.15g";
    if (*end || !isfinite(number))
        add_error(sheet, value);
    else if (sheet->is_date)
        add_spelling(sheet, XLSX_TEXT, dates_spell(spelling, number, sheet->book->from_1904));
    else
        add_spelling(sheet, XLSX_NUMBER,
                     g_ascii_formatd(spelling, sizeof spelling, format, number));
}

static void end_cell(Worksheet *sheet)
{
    const char *value = g_strstrip(sheet->value.bytes);
    gboolean is_empty_text = sheet->has_value && sheet->type == TYPE_TEXT;
    if (sheet->has_formula && sheet->first_formula.row == 0)
        sheet->first_formula = sheet->cell;
    sheet->has_computed |= sheet->has_formula && !g_str_equal(value, "0");
    if (!*value && sheet->has_formula && !is_empty_text) {
        set_fault(&sheet->out->fault, &sheet->cell, NO_VALUE);
        add_spelling(sheet, XLSX_TEXT, "(a formula without a stored value)");
    } else if (!*value) {
        return;
    } else if (sheet->type == TYPE_NUMBER) {
        add_number(sheet, value);
    } else if (sheet->type == TYPE_SHARED) {
        add_shared(sheet, value);
    } else if (sheet->type == TYPE_ERROR) {
        add_error(sheet, value);
    } else if (sheet->type == TYPE_TRUTH) {
        add_spelling(sheet, XLSX_TEXT, strchr("0fF", *value) ? "FALSE" : "TRUE");
    } else {
        add_spelling(sheet, XLSX_TEXT, value);
    }
}

static void end(XmlReader *reader, const char *name)
{
    Worksheet *sheet = (Worksheet *)reader;
    if (g_str_equal(name, "c") && sheet->in_cell) {
        end_cell(sheet);
        sheet->in_cell = FALSE;
        reader->text = NULL;
    } else if (g_str_equal(name, "sheetData") && sheet->count == 0) {
        order_cells(&sheet->out->cells, reader->error);
        sheet->count = sheet->out->cells.length / sizeof(XlsxCell);
    }
}

gboolean xlsx_cells_read(XlsxBook *book, guint index, XlsxCells *cells, GError **error)
{
    Worksheet sheet = {.reader = {start, end, error, NULL}, .book = book, .out = cells};
    gboolean read = xml_read(book->archive, xlsx_book_sheet(book, index)->part, &sheet.reader);
    g_free(sheet.value.bytes);
    /* XlsxWriter, which pandas uses, stores 0 for every formula. */
    if (book->asks_to_compute && !sheet.has_computed)
        set_fault(&cells->fault, &sheet.first_formula, NO_VALUE);
    return read && order_cells(&cells->cells, error);
}

void xlsx_cells_clear(XlsxCells *cells)
{
    g_free(cells->cells.bytes);
    g_free(cells->spellings.bytes);
}
