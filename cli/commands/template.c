/* grasp template: writes a workbook that is a small instance, to be overwritten with one's own. */
#include "command.h"
#include "common/shell.h"
#include "output/destination.h"
#include "report/xlsx/workbook.h"

#include <stdio.h>

/* The page borrows its name from `source`. */
static Page *page_of(const GraspTable *source)
{
    Table *table = table_new(source->headings[0], NULL);
    for (size_t column = 1; column < source->column_count; column++)
        table_add_column(table, source->headings[column]);
    for (size_t i = 0; i < source->row_count * source->column_count; i++) {
        const GraspCell *cell = &source->cells[i];
        if (!cell->text)
            table_add_number(table, KIND_EXACT, cell->number);
        else
            table_add_text(table, *cell->text ? cell->text : NULL);
    }
    Page *page = page_new(PAGE_RECORDS, source->title, "");
    page_add_table(page, table);
    return page;
}

static gboolean write_template(const GraspDescription *sheets, const char *path, GError **error)
{
    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func((GDestroyNotify)page_free);
    const GraspTable *table = NULL;
    for (size_t i = 0; (table = grasp_description_table(sheets, i)); i++)
        g_ptr_array_add(pages, page_of(table));
    Document document = {"An instance for grasp", pages, EXCEL_ROWS};
    g_autofree char *written = workbook_write(&document, path, error);
    return written != NULL;
}

static Status run(Arguments *arguments, GError **error)
{
    const char *name = arguments->operands[0];
    const char *path = arguments->operands[1];
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    const GraspProblem *problem = grasp_registry_find_problem(registry, name, error);
    if (!problem || !destination_check(path, ".xlsx", error))
        return STATUS_BAD_INPUT;
    g_autoptr(GraspDescription) sheets = grasp_problem_template(problem);
    if (!sheets)
        usage_error(error, "the problem '%s' has no template of a workbook", problem->name);
    else if (g_file_test(path, G_FILE_TEST_EXISTS))
        usage_error(error, "%s exists, and may hold your own data; give another name", path);
    if (*error || !write_template(sheets, path, error))
        return STATUS_FAILED;
    g_autofree char *quoted_name = shell_quote(name);
    g_autofree char *quoted_path = shell_quote(path);
    printf("Wrote %s. Put your own data in the place of its example, then:\n\n"
           "    grasp solve %s %s\n",
           path, quoted_name, quoted_path);
    return STATUS_DONE;
}

const Command command_template = {
    .name = "template",
    .summary = "write a workbook to fill with an instance of your own",
    .usage = "PROBLEM FILE.xlsx",
    .details = "The workbook holds a small example, which can be solved as it is. A file that\n"
               "exists is never replaced.",
    .examples = "grasp template qap plant.xlsx",
    .least_operands = 2,
    .most_operands = 2,
    .run = run,
};
