#include "table/open.h"

#include "core/load.h"
#include "table/extent.h"
#include "text/csv_private.h"

/* Labels, totals and remarks never double the width of a table. */
static gboolean check_size(const GraspSheet *sheet)
{
    for (size_t row = 0; row < grasp_csv_rows(sheet->csv) && sheet_is_sound(sheet); row++)
        if (sheet_row_end(sheet, row) > 2 * (size_t)GRASP_MOST_NAMES)
            sheet_refuse_size(sheet);
    return sheet_is_sound(sheet);
}

GraspSheet *grasp_sheet_read(GraspLoad *load, GraspText *text)
{
    GraspCsv *csv = grasp_csv_read(text);
    if (!csv)
        return NULL;
    g_autoptr(GraspSheet) sheet = g_new(GraspSheet, 1);
    *sheet = (GraspSheet){.load = load, .text = text, .csv = csv};
    if (!check_size(sheet))
        return NULL;
    extent_find(sheet);
    return g_steal_pointer(&sheet);
}

GraspSheet *sheet_from_file(GraspLoad *load, GraspText *text, gboolean may_be_empty)
{
    if (!text || grasp_text_refuse_foreign(text, "a table, as CSV or XLSX"))
        return NULL;
    g_autoptr(GraspSheet) sheet = grasp_sheet_read(load, text);
    if (!sheet || sheet->top < sheet->bottom)
        return g_steal_pointer(&sheet);
    if (!may_be_empty || text->length > 0)
        sheet_fail(sheet, sheet->bottom, "%s",
                   text->sheet ? "the sheet holds no table"
                               : "the file holds no table; separate its cells by commas, "
                                 "semicolons or tabs");
    return NULL;
}

GraspSheet *grasp_sheet_open(GraspLoad *load, const char *path, const char *titles)
{
    return sheet_from_file(load, load_open_titled(load, path, titles), !path);
}

void grasp_sheet_free(GraspSheet *sheet)
{
    if (sheet)
        grasp_csv_free(sheet->csv);
    g_free(sheet);
}

typedef struct {
    CsvKnown known;
    const GraspNames *first, *second;
} Known;

static gboolean is_known(const CsvKnown *data, const char *name)
{
    const Known *known = (const Known *)data;
    return (known->first && grasp_names_find(known->first, name) >= 0) ||
           (known->second && grasp_names_find(known->second, name) >= 0);
}

void sheet_learn_names(GraspSheet *sheet, const GraspNames *first, const GraspNames *second)
{
    if (!sheet->csv->has_comments || (!first && !second))
        return;
    Known known = {{is_known}, first, second};
    GraspCsv *csv = csv_read_knowing(sheet->text, &known.known);
    if (!csv)
        return;
    grasp_csv_free(sheet->csv);
    *sheet = (GraspSheet){
        .load = sheet->load, .text = sheet->text, .csv = csv, .has_many = sheet->has_many};
    if (check_size(sheet))
        extent_find(sheet);
}
