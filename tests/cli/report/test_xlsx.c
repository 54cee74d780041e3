/* What happens past Excel's last row, tried with a sheet of ten, and to a sheet that is streamed.
 */
#include "report/xlsx/verify.h"
#include "report/xlsx/workbook.h"

#include <glib/gstdio.h>
#include <minizip/unzip.h>
#include <string.h>

static char *write_numbers(PageKind kind, size_t count, size_t most_rows)
{
    Table *table = table_new("number", NULL);
    for (size_t i = 0; i < count; i++)
        table_add_count(table, 1000 + i);
    g_autoptr(Page) page = page_new(kind, "Runs", "");
    page_add_table(page, table);
    g_autoptr(GPtrArray) pages = g_ptr_array_new();
    g_ptr_array_add(pages, page);
    char *path = NULL;
    g_close(g_file_open_tmp("grasp-XXXXXX.xlsx", &path, NULL), NULL);
    g_autoptr(GError) error = NULL;
    g_free(workbook_write(&(Document){"test", pages, most_rows}, path, &error));
    g_assert_no_error(error);
    return path;
}

static char *read_part(const char *path, const char *name)
{
    unzFile archive = unzOpen64(path);
    g_assert_cmpint(unzLocateFile(archive, name, 1), ==, UNZ_OK);
    g_assert_cmpint(unzOpenCurrentFile(archive), ==, UNZ_OK);
    GString *text = g_string_new(NULL);
    char chunk[4096];
    for (int length; (length = unzReadCurrentFile(archive, chunk, sizeof chunk)) > 0;)
        g_string_append_len(text, chunk, length);
    unzClose(archive);
    return g_string_free(text, FALSE);
}

static void assert_holds(const char *path, const char *part, const char *wanted, gboolean holds)
{
    g_autofree char *text = read_part(path, part);
    g_assert_cmpint(strstr(text, wanted) != NULL, ==, holds);
}

static void test_records_go_on_in_further_sheets(void)
{
    g_autofree char *path = write_numbers(PAGE_RECORDS, 19, 10);
    assert_holds(path, "xl/workbook.xml", "name=\"Runs 3\"", TRUE);
    for (int number = 0; number < 19; number++) {
        g_autofree char *cell = g_strdup_printf("<v>%d</v>", 1000 + number);
        for (int sheet = 0; sheet < 3; sheet++) {
            g_autofree char *part = g_strdup_printf("xl/worksheets/sheet%d.xml", sheet + 1);
            assert_holds(path, part, cell, number / 9 == sheet);
            assert_holds(path, part, "<row r=\"11\"", FALSE);
        }
    }
    g_unlink(path);
}

static void test_another_page_says_what_it_left_out(void)
{
    g_autofree char *path = write_numbers(PAGE_ARTICLE, 19, 10);
    assert_holds(path, "xl/sharedStrings.xml", "the rest was left out", TRUE);
    assert_holds(path, "xl/worksheets/sheet1.xml", "<row r=\"11\"", FALSE);
    g_unlink(path);
}

static void test_every_value_of_a_streamed_sheet_is_counted(void)
{
    g_autofree char *path = write_numbers(PAGE_RECORDS, 30000, EXCEL_ROWS);
    assert_holds(path, "xl/worksheets/sheet1.xml", "<autoFilter ref=\"A1:A30001\"", TRUE);
    assert_holds(path, "xl/worksheets/sheet1.xml", "<v>30999</v>", TRUE);
    g_assert_true(verify_workbook(path, 30001));
    g_assert_false(verify_workbook(path, 30002));
    g_unlink(path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/xlsx/records-go-on", test_records_go_on_in_further_sheets);
    g_test_add_func("/xlsx/says-what-it-left-out", test_another_page_says_what_it_left_out);
    g_test_add_func("/xlsx/streamed", test_every_value_of_a_streamed_sheet_is_counted);
    return g_test_run();
}
