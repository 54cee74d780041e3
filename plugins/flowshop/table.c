/* A planner's table: a row for each job, with its name, and a column for each machine. */
#include "flowshop.h"

#include "common/headed.h"

#include <grasp/table.h>

#define JOB_HEADINGS "job|jobid|jobno|jobname|order|orderid|orderno|product|part|item|name|id"

/* Numbers that planners keep beside the times. They belong to other problems than this one. */
#define OTHER_HEADINGS                                                                             \
    "due|duedate|deadline|release|releasedate|priority|weight|quantity|qty|total|totaltime|sum|"   \
    "date|no|nr|" JOB_HEADINGS

gboolean flowshop_is_table(GraspText *text)
{
    return text_has_heading(
        text,
        "(job|order)([ _]?(id|no\\.?))?|job[ _]?name|product|part|item|name|id|m(achine)? ?1");
}

static gboolean has_numbers(const GraspSheet *sheet, GraspExtent jobs, size_t column)
{
    for (size_t row = jobs.top; row < jobs.bottom; row++)
        if (grasp_sheet_is_number(sheet, row, column))
            return TRUE;
    return FALSE;
}

/* Adds their names to the shop's, and returns their columns. */
static GArray *find_machines(Flowshop *shop, const GraspSheet *sheet, GraspExtent jobs,
                             size_t names)
{
    const GraspCsv *csv = grasp_sheet_csv(sheet);
    size_t header = jobs.top - 1;
    if (grasp_csv_find_column(csv, header, JOB_HEADINGS) != (gssize)names)
        header--; /* past a row of units */
    g_auto(GStrv) others = g_strsplit(OTHER_HEADINGS, "|", -1);
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t column = jobs.left; column < jobs.right && !grasp_sheet_failed(sheet); column++) {
        gboolean is_other = column < names;
        for (char **other = others; *other; other++)
            is_other |= grasp_csv_find_column(csv, header, *other) == (gssize)column;
        if (column == names || !has_numbers(sheet, jobs, column))
            continue;
        if (is_other)
            grasp_sheet_note(sheet, "the column '%s' is not used",
                             grasp_sheet_cell(sheet, header, column));
        else if (grasp_sheet_add_name(sheet, header, column, shop->machine_names, FALSE) >= 0)
            g_array_append_val(columns, column);
    }
    return columns;
}

static double read_time(const GraspSheet *sheet, size_t row, size_t column)
{
    double time = grasp_sheet_number(sheet, row, column, "a processing time");
    if (time < 0)
        grasp_sheet_fail(sheet, row, column, "a processing time must be 0 or more");
    return time;
}

double *flowshop_read_table(Flowshop *shop, GraspLoad *load)
{
    g_autoptr(GraspSheet) sheet = grasp_sheet_read(load, load->text);
    GraspColumn name[] = {{JOB_HEADINGS, TRUE, 0}, {0}};
    GraspExtent jobs = {0};
    if (!sheet)
        return NULL;
    shop->job_names = grasp_names_new();
    shop->machine_names = grasp_names_new();
    g_autoptr(GArray) machines = grasp_sheet_find_columns(sheet, name, &jobs)
                                     ? find_machines(shop, sheet, jobs, name->index)
                                     : NULL;
    if (!machines || machines->len == 0 || machines->len > FLOWSHOP_MOST_MACHINES) {
        grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                         "expected a column 'job', and then the times on each of 1 to %d machines",
                         FLOWSHOP_MOST_MACHINES);
        return NULL;
    }
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t row = jobs.top; row < jobs.bottom && !grasp_sheet_failed(sheet); row++) {
        grasp_sheet_add_name(sheet, row, name->index, shop->job_names, FALSE);
        for (guint i = 0; i < machines->len; i++)
            g_array_append_vals(
                times, &(double){read_time(sheet, row, g_array_index(machines, size_t, i))}, 1);
    }
    shop->jobs = grasp_names_count(shop->job_names);
    shop->machines = (int32_t)machines->len;
    return grasp_sheet_failed(sheet) ? NULL : g_array_steal(times, NULL);
}
