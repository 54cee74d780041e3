/* The sheet Solutions: the best of each instance, in its users' words. */
#include "common/shell.h"
#include "report/data/costs.h"
#include "report/sheets/sheets.h"

#include <math.h>
#include <string.h>

/* Past this many, labels cover each other. */
#define MOST_PLACES 150
/* Each takes some 100 kB. */
#define MOST_PLANS 24

/* A longer table would push what follows it out of sight, and so comes last. */
#define MOST_SHORT_ROWS 60

gboolean add_plan(Page *page, const Instance *instance)
{
    if (instance->pictures->len > 0) {
        gboolean has_room = page_count(page, BLOCK_PLAN) < MOST_PLANS;
        if (has_room)
            page_add_plan(page, instance->name, instance->pictures);
        else
            page_add(page, BLOCK_NOTE, "Only the first %d plans are drawn.", MOST_PLANS);
        return has_room;
    }
    if (instance->places->len > MOST_PLACES) {
        page_add(page, BLOCK_NOTE, "With %u places, the layout is too crowded to draw.",
                 instance->places->len);
        return FALSE;
    }
    Plot *plot = plot_new(PLOT_PLACES, "x", "y", "The layout of %s", instance->name);
    Series *series = plot_add_stroke(plot, "Places", STROKE_POINTS);
    for (guint i = 0; i < instance->places->len; i++) {
        const Place *place = &g_array_index(instance->places, Place, i);
        series_add_text(series, place->x, place->y, place->label);
    }
    return page_add_plot(page, plot);
}

void add_description(Page *page, const Instance *instance, TableLength length)
{
    for (guint i = 0; i < instance->tables->len; i++) {
        const Table *table = instance->tables->pdata[i];
        if (table_rows(table) == 0 ||
            (table_rows(table) > MOST_SHORT_ROWS) != (length == TABLES_LONG))
            continue;
        page_add(page, BLOCK_SUBHEADING, "%s", (const char *)instance->titles->pdata[i]);
        Table *copy = table_borrow(table);
        copy->uniform = TRUE;
        page_add_table(page, copy);
    }
}

static void add_saving_advice(Page *page, const Run *run)
{
    const Instance *instance = run->group->instance;
    const Result *result = run->result;
    char cost[GRASP_NUMBER_SIZE];
    g_autofree char *file = g_strdelimit(g_strconcat(instance->name, ".sln", NULL), "/", '_');
    g_autofree char *quoted = shell_quote(file);
    page_add(page, BLOCK_SUBHEADING, "To save it");
    page_add(page, BLOCK_NOTE,
             "Copy these lines into a text file named %s, which grasp eval and --start read.",
             file);
    page_add(page, BLOCK_CODE, "%zu %s", instance->size, grasp_format_number(cost, result->cost));
    page_add(page, BLOCK_CODE, "%s", result->solution);
    gboolean is_timed =
        strcmp(result->stop, "time") == 0 || strcmp(result->stop, "interrupted") == 0;
    page_add(page, BLOCK_NOTE, "Or make the run again%s:",
             is_timed ? " (the clock ended it, so it may get more or less far)" : "");
    page_add(page, BLOCK_CODE, "%s --seed %s --save %s", run->group->command, run->seed, quoted);
}

static void add_solution(Page *page, const Study *study, const Instance *instance)
{
    const Run *run = instance->best;
    g_autoptr(GPtrArray) sentences = prose_answer(run);
    g_ptr_array_add(sentences, NULL);
    g_autofree char *text = g_strjoinv(" ", (char **)sentences->pdata);
    page_add(page, BLOCK_HEADING, "%s", instance->name);
    page_add(page, BLOCK_TEXT, "%s", text);
    if (!study->is_answer)
        add_plan(page, instance);
    add_description(page, instance, TABLES_SHORT);
    add_saving_advice(page, run);
    add_description(page, instance, TABLES_LONG);
}

static Table *index_of(const Study *study)
{
    Table *table = table_new("Instance", "Best cost", "Best known", "Gap (%)", "Certified gap (%)",
                             "Repetition", "Found by", NULL);
    table->linked = table->prose = TRUE;
    for (guint i = 0; i < study->instances->len; i++) {
        const Instance *instance = study->instances->pdata[i];
        const Run *run = instance->best;
        if (run == NULL)
            continue;
        double cost = run->result->cost;
        table_add_borrowed(table, instance->name);
        table_add_number(table, KIND_EXACT, cost)->marks =
            cost_excess(instance, cost, instance->best_known) < 0 ? MARK_BEST : 0;
        table_add_number(table, KIND_EXACT, instance->best_known);
        table_add_number(table, KIND_FINE, cost_gap(instance, cost, instance->best_known));
        table_add_number(table, KIND_FINE,
                         instance->proven_optimal ? NAN : run->result->certified_gap);
        table_add_count(table, run->repetition);
        table_add_borrowed(table, run->group->configuration->label);
    }
    table_drop_empty_columns(table, 2);
    return table;
}

Page *solutions_page(const Analysis *analysis)
{
    const Study *study = analysis->study;
    if (study->done == 0)
        return NULL;
    Page *page =
        page_new(PAGE_ARTICLE, "Solutions",
                 study->is_answer ? "The solution in full, and how to save it"
                                  : "The best solution of each instance, and how to save it");
    page_add(page, BLOCK_TITLE, "Solutions");
    if (!study->is_answer)
        page_add_table(page, index_of(study));
    Page *details = page_new_details();
    for (guint i = 0; i < study->instances->len; i++)
        if (((const Instance *)study->instances->pdata[i])->best != NULL)
            add_solution(study->is_answer ? page : details, study, study->instances->pdata[i]);
    page_add_details(page, details);
    return page;
}
