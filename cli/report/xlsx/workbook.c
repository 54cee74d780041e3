#include "report/xlsx/workbook.h"

#include "common/delivery.h"
#include "report/xlsx/chart.h"
#include "report/xlsx/records.h"
#include "report/xlsx/text.h"
#include "report/xlsx/verify.h"

#include <errno.h>
#include <locale.h>
#include <stdio.h>

/* Records past this many are streamed, since the library keeps about 100 bytes for each cell. */
#define MOST_ROWS_IN_MEMORY 20000
#define MOST_CELLS_WITHOUT_ZIP64 20000000

static const Page data_page = {PAGE_ARTICLE, "Chart data", "The figures behind each chart", NULL};

static void part_clear(void *part)
{
    sheet_free(((Part *)part)->sheet);
}

static Sheet *add_part(GArray *parts, Book *book, const char *name, Part part)
{
    part.sheet = sheet_new(book, name, part.streamed);
    if (part.sheet == NULL)
        return NULL;
    g_array_append_val(parts, part);
    /* Seeds are text on purpose. */
    book_check(book, worksheet_ignore_errors(part.sheet->worksheet,
                                             LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576"));
    return part.sheet;
}

static void add_records(GArray *parts, Book *book, const Page *page, size_t most_rows)
{
    size_t rows = table_rows(page_block(page, 0)->table), first = 0, number = 1;
    do {
        size_t count = MIN(rows - first, most_rows - 1);
        g_autofree char *name =
            number == 1 ? g_strdup(page->name) : g_strdup_printf("%s %zu", page->name, number);
        add_part(parts, book, name, (Part){NULL, page, first, count, rows > MOST_ROWS_IN_MEMORY});
        first += count;
        number++;
    } while (first < rows);
}

static gboolean has_charts(const Document *document)
{
    for (guint i = 0; i < document->pages->len; i++)
        if (page_count(document->pages->pdata[i], BLOCK_PLOT) > 0)
            return TRUE;
    return FALSE;
}

static size_t count_cells(const Document *document)
{
    size_t cells = 0;
    for (guint i = 0; i < document->pages->len; i++) {
        const Page *page = document->pages->pdata[i];
        for (guint j = 0; j < page->blocks->len; j++)
            if (page_block(page, j)->table != NULL)
                cells += page_block(page, j)->table->cells->len;
    }
    return cells;
}

static void draw_document(Book *book, const Document *document)
{
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(Part));
    g_array_set_clear_func(parts, part_clear);
    for (guint i = 0; i < document->pages->len; i++) {
        const Page *page = g_ptr_array_index(document->pages, i);
        if (page->kind == PAGE_RECORDS)
            add_records(parts, book, page, document->most_rows);
        else
            add_part(parts, book, page->name, (Part){.page = page});
    }
    Sheet *data = NULL;
    if (has_charts(document))
        data = add_part(parts, book, data_page.name, (Part){.page = &data_page});
    if (data != NULL)
        chart_prepare_data_sheet(data);
    for (guint i = 0; i < parts->len && book->error == LXW_NO_ERROR; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        part->sheet->most_rows = document->most_rows;
        if (part->page->kind == PAGE_RECORDS)
            records_draw(part);
        else if (part->sheet != data)
            layout_draw(part, parts, data);
    }
}

static lxw_error write_draft(const Document *document, const char *path, size_t *values)
{
    lxw_workbook_options options = {.use_zip64 = count_cells(document) > MOST_CELLS_WITHOUT_ZIP64};
    Book book = {.workbook = workbook_new_opt(path, &options)};
    if (book.workbook == NULL)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    book.styles = styles_new(book.workbook);
    g_autofree char *title = text_for_chart(document->title);
    book_check(&book,
               workbook_set_properties(book.workbook, &(lxw_doc_properties){.title = title}));
    draw_document(&book, document);
    styles_free(book.styles);
    book_check(&book, workbook_close(book.workbook));
    *values = book.values;
    return book.error;
}

/* The library prints numbers with printf, so a decimal comma would corrupt the file. */
static lxw_error write_in_c_locale(const Document *document, const char *path, size_t *values)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    locale_t before = uselocale(plain);
    lxw_error result = write_draft(document, path, values);
    uselocale(before);
    freelocale(plain);
    return result;
}

/* The library prints each complaint as well as returning it, in words meant for its programmers. */
static lxw_error write_quietly(const Document *document, const char *path, size_t *values)
{
    FILE *terminal = stderr, *nowhere = fopencookie(NULL, "w", (cookie_io_functions_t){0});
    stderr = nowhere != NULL ? nowhere : terminal;
    errno = 0;
    lxw_error result = write_in_c_locale(document, path, values);
    int cause = errno;
    stderr = terminal;
    if (nowhere != NULL)
        (void)fclose(nowhere);
    errno = cause;
    return result;
}

static const char *fill_draft(const char *draft, const void *document)
{
    size_t values = 0;
    lxw_error result = write_quietly(document, draft, &values);
    if (result != LXW_NO_ERROR && (errno == ENOSPC || errno == EDQUOT || errno == EFBIG))
        return g_strerror(errno);
    if (result == LXW_ERROR_CREATING_TMPFILE)
        return "no file can be made in the temporary folder; make room there";
    if (result == LXW_ERROR_MEMORY_MALLOC_FAILED)
        return g_strerror(ENOMEM);
    if (result == LXW_NO_ERROR && verify_workbook(draft, values))
        return NULL;
    return "it came out incomplete; make room on its disk and in the temporary folder, then use "
           "grasp report";
}

char *workbook_write(const Document *document, const char *path, GError **error)
{
    return deliver(path, SEAL_ZIP, fill_draft, document, error);
}
