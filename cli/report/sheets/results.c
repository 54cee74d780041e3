/* The sheet Results: each figure, instance by configuration. */
#include "report/data/costs.h"
#include "report/sheets/sheets.h"

#include <math.h>

typedef enum {
    ROW_GAP,
    ROW_DISTANCE,
    ROW_HITS,
    ROW_TO_TARGET,
    ROW_BEST_GAP,
    ROW_BEST,
    ROW_MEAN,
    ROW_MEDIAN,
    ROW_DEVIATION,
    ROW_CERTIFIED_GAP,
    ROW_TIME_TO_BEST,
    ROW_TIME,
    ROW_DONE,
    ROW_COUNT
} Row;

/* The first two go by the final costs, and so mark nothing where a target cut those short. */
typedef enum { AS_COST, LESS_LOSS, LESS, MORE, NEITHER } Better;

static const struct {
    const char *name;
    Kind kind;
    Better better;
} rows[ROW_COUNT] = {
    [ROW_GAP] = {"Mean gap (%)", KIND_FINE, LESS_LOSS},
    [ROW_DISTANCE] = {"Mean distance from the best found (%)", KIND_FINE, LESS_LOSS},
    [ROW_HITS] = {"Hits", KIND_EXACT, MORE},
    [ROW_TO_TARGET] = {"Penalised time to target (s)", KIND_SECONDS, LESS},
    [ROW_BEST_GAP] = {"Best gap (%)", KIND_FINE, LESS_LOSS},
    [ROW_BEST] = {"Best cost", KIND_EXACT, AS_COST},
    [ROW_MEAN] = {"Mean cost", KIND_MEAN, AS_COST},
    [ROW_MEDIAN] = {"Median cost", KIND_MEAN, AS_COST},
    [ROW_DEVIATION] = {"Standard deviation", KIND_MEAN, LESS_LOSS},
    [ROW_CERTIFIED_GAP] = {"Mean certified gap (%)", KIND_FINE, LESS_LOSS},
    [ROW_TIME_TO_BEST] = {"Mean time to best (s)", KIND_SECONDS, LESS},
    [ROW_TIME] = {"Mean time (s)", KIND_SECONDS, LESS},
    [ROW_DONE] = {"Finished runs", KIND_EXACT, NEITHER},
};

/* The figures that follow from a best cost, a mean cost and a time, whoever ran them. */
static double common_value(const Study *study, const Instance *instance, ExternalFigures figures,
                           Row row)
{
    gboolean has_rivals = instance->groups->len + study->externals->len > 1;
    switch (row) {
    case ROW_GAP:
        return cost_gap(instance, figures.mean, instance->best_known);
    case ROW_DISTANCE:
        return isnan(instance->best_known) && has_rivals
                   ? cost_gap(instance, figures.mean, instance->reference)
                   : NAN;
    case ROW_BEST_GAP:
        return cost_gap(instance, figures.best, instance->best_known);
    case ROW_BEST:
        return figures.best;
    case ROW_MEAN:
        return figures.mean;
    default:
        return row == ROW_TIME ? figures.seconds : NAN;
    }
}

static double own_value(const Study *study, const Group *group, Row row)
{
    const Instance *instance = group->instance;
    const Figures *figures = &group->figures;
    switch (row) {
    case ROW_HITS:
        return isnan(figures->penalised_seconds) ? NAN : (double)figures->hits;
    case ROW_TO_TARGET:
        return instance->has_target ? figures->penalised_seconds : NAN;
    case ROW_MEDIAN:
        return figures->cost.median;
    case ROW_DEVIATION:
        return figures->cost.deviation;
    case ROW_CERTIFIED_GAP:
        return figures->certified_gap;
    case ROW_TIME_TO_BEST:
        return figures->seconds_to_best;
    case ROW_DONE:
        return (double)figures->done;
    default:
        return common_value(study, instance,
                            (ExternalFigures){figures->best, figures->cost.mean, figures->seconds},
                            row);
    }
}

/* The columns are the configurations, and then the other solvers. */
static double value_at(const Study *study, const Instance *instance, guint column, Row row)
{
    if (column >= study->configurations->len) {
        const External *external = study->externals->pdata[column - study->configurations->len];
        return common_value(study, instance, *external_on(external, instance), row);
    }
    const Group *group = instance_group(instance, study->configurations->pdata[column]);
    return group != NULL ? own_value(study, group, row) : NAN;
}

/* A reference that is only the best found here is grey. */
static void add_instance(Table *table, const Instance *instance)
{
    table_add_borrowed(table, instance->name);
    table_add_number(table, KIND_EXACT, instance->reference)->marks =
        isnan(instance->best_known) ? MARK_QUIET : 0;
}

static void mark_best(Table *table, const Study *study, const Instance *instance, Better better)
{
    gboolean by_cost = better == AS_COST || better == LESS_LOSS;
    size_t own = study->configurations->len, all = own + study->externals->len;
    Cell *first = table_cell(table, table_rows(table) - 1, table_columns(table) - all);
    if (better != NEITHER && !(by_cost && instance->is_cut_short))
        cells_mark_best(first, by_cost ? all : own, 1,
                        better == AS_COST ? instance->sense
                        : better == MORE  ? -1
                                          : 1);
}

static void add_rows(Table *table, const Study *study, Row row)
{
    size_t start = table_rows(table);
    guint columns = study->configurations->len + study->externals->len;
    for (guint i = 0; i < study->instances->len; i++) {
        const Instance *instance = study->instances->pdata[i];
        guint column = 0;
        while (column < columns && isnan(value_at(study, instance, column, row)))
            column++;
        if (column == columns)
            continue;
        guint8 marks = table_rows(table) == start ? MARK_RULE | MARK_STRONG : MARK_QUIET;
        table_add_borrowed(table, rows[row].name)->marks = marks;
        add_instance(table, instance);
        for (column = 0; column < columns; column++)
            table_add_number(table, rows[row].kind, value_at(study, instance, column, row));
        mark_best(table, study, instance, rows[row].better);
    }
}

/* What the first contest is ranked by comes first, and is what is printed. */
static Table *matrix_of(const Study *study, Question question)
{
    Row first = question == QUESTION_TARGET  ? ROW_HITS
                : question == QUESTION_SPEED ? ROW_TIME
                                             : ROW_GAP;
    Row last = first == ROW_TIME ? first : first + 1;
    Table *table = table_new("Measure", "Instance", "Reference", NULL);
    table->label_columns = 2;
    for (guint i = 0; i < study->configurations->len; i++)
        table_add_column(table, ((const Configuration *)study->configurations->pdata[i])->label);
    for (guint i = 0; i < study->externals->len; i++)
        table_add_column(table, ((const External *)study->externals->pdata[i])->label);
    for (Row row = first; row <= last; row++)
        add_rows(table, study, row);
    table->printed_rows = table_rows(table);
    for (Row row = 0; row < ROW_COUNT; row++)
        if (row < first || row > last)
            add_rows(table, study, row);
    return table;
}

/* With one configuration, the figures can stand side by side. */
static Table *list_of(const Study *study)
{
    Table *table = table_new("Instance", "Reference", NULL);
    for (Row row = 0; row < ROW_COUNT; row++)
        table_add_column(table, rows[row].name);
    for (guint i = 0; i < study->groups->len; i++) {
        const Group *group = study->groups->pdata[i];
        add_instance(table, group->instance);
        for (Row row = 0; row < ROW_COUNT; row++)
            table_add_number(table, rows[row].kind, own_value(study, group, row));
    }
    table_drop_empty_columns(table, 2);
    return table;
}

Page *results_page(const Analysis *analysis)
{
    const Study *study = analysis->study;
    if (study->done == 0)
        return NULL;
    const Contest *contest = analysis->contests->pdata[0];
    gboolean lone = study->configurations->len + study->externals->len == 1, is_cut_short = FALSE;
    for (guint i = 0; i < study->instances->len; i++)
        is_cut_short |= ((const Instance *)study->instances->pdata[i])->is_cut_short;
    Page *page = page_new(PAGE_MATRIX, "Results", "Costs, gaps, hits and times on each instance");
    page_add(page, BLOCK_TITLE, "Results");
    page_add(
        page, BLOCK_NOTE,
        "The reference is the best-known value or, in grey, the best found here, which gives no "
        "gap. A hit is a run that reached the target, or without one the best-known value.%s%s",
        lone ? "" : " The best of a row is bold on blue, unless all are alike.",
        is_cut_short ? " Where runs stopped at a target, their costs and gaps only show by how "
                       "much they overshot it."
                     : "");
    page_add_table(page, lone ? list_of(study) : matrix_of(study, contest->question));
    return page;
}
