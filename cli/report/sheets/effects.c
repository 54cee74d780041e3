/* The sheet Effects: what each setting of a grid does. */
#include "report/prose/grid.h"
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_HEAT_MAPS 3
#define MOST_HEAT_LEVELS 30

/* `doubt` is what speaks against a clear test, or NULL. */
static void add_test(Table *table, const LevelTest *test, const char *doubt)
{
    gboolean is_clear = level_test_is_clear(test) && doubt == NULL;
    table_add_borrowed(table, test->levels->column_count == 2 ? "Wilcoxon" : "Friedman");
    table_add_number(table, KIND_P, test->p);
    table_add_number(table, KIND_P, test->adjusted_p);
    table_add_number(table, KIND_P, test->general_p);
    table_add_borrowed(table, is_clear                                      ? "clear"
                              : level_test_is_clear(test)                   ? doubt
                              : test->runs->block_count < test->least_count ? "too few data"
                                                                            : "not clear")
        ->marks = is_clear ? MARK_BEST : 0;
}

static void add_size(Table *table, const Contest *contest, double size)
{
    table_add_number(table, contest_is_timed(contest) ? KIND_RATIO : KIND_FINE,
                     contest_shown(contest, size));
}

static Table *effects_table(const Contest *contest, const Effects *effects)
{
    Table *table = table_new("Setting", "Best level", "Worst level", "Effect", "Test", "p",
                             "Holm p", "Holm p, for other instances", "Verdict", NULL);
    for (guint i = 0; i < effects->effects->len; i++) {
        const Effect *effect = &g_array_index(effects->effects, Effect, i);
        g_autofree char *name = prose_factor(effect->factor);
        table_add_text(table, name);
        table_add_borrowed(table, effect_level(effect, effect->best))->marks =
            effect_is_clear(effect) ? MARK_STRONG : 0;
        table_add_borrowed(table, effect_level(effect, effect->worst));
        add_size(table, contest, effect->size);
        add_test(table, &effect->test,
                 effect->steadier != NOBODY      ? "the best level failed more"
                 : effect->disputed_by != NOBODY ? "mean and ranks disagree"
                                                 : NULL);
    }
    table_drop_empty_columns(table, 1);
    return table;
}

static Table *levels_table(const Contest *contest, const Effects *effects)
{
    Table *table = table_new("Setting", "Level", prose_measure_heading(contest), "Mean rank", NULL);
    for (guint i = 0; i < effects->effects->len; i++) {
        const Effect *effect = &g_array_index(effects->effects, Effect, i);
        const Comparison *levels = effect->test.levels;
        for (size_t level = 0; level < levels->column_count; level++) {
            table_add_borrowed(table, effect->factor->name)->marks =
                level == 0 ? MARK_RULE : MARK_QUIET;
            table_add_borrowed(table, effect_level(effect, level));
            table_add_number(table, prose_measure_kind(contest),
                             contest_shown(contest, levels->means[level]))
                ->marks = level == effect->best && effect->size > 0 ? MARK_BEST : 0;
            table_add_number(table, KIND_RATIO, levels->mean_ranks[level]);
        }
    }
    return table;
}

/* Names a plot after its grid too, where a contest has several. */
static Plot *name_in_grid(Plot *plot, const char *name, const Contest *contest, const Grid *grid)
{
    g_autofree char *whole = g_strjoin(" ", name, grid->section, NULL);
    return name_plot(plot, whole, contest);
}

/* The settings stand side by side on one scale, so that a small effect looks small. */
Plot *effects_plot(const Contest *contest, const Effects *effects)
{
    const Effect *list = &g_array_index(effects->effects, Effect, 0);
    size_t count = MIN(effects->effects->len, MOST_SERIES);
    Plot *plot = plot_new(PLOT_PROFILE, count == 1 ? list->factor->name : "Level",
                          prose_measure_heading(contest), "The effect of %s: less is better",
                          count == 1 ? list->factor->name : "each setting");
    plot->from_zero = TRUE;
    for (size_t i = 0; i < count; i++)
        plot_add_series(plot, list[i].factor->name, i);
    for (size_t i = 0; i < count; i++) {
        const Comparison *levels = list[i].test.levels;
        for (size_t level = 0; level < levels->column_count; level++) {
            plot_add_label(plot, effect_level(&list[i], level));
            for (size_t j = 0; j < count; j++)
                series_add(plot->series->pdata[j], 0,
                           j == i ? contest_shown(contest, levels->means[level]) : NAN);
        }
    }
    return name_in_grid(plot, "effects", contest, effects->grid);
}

/* A series for each level of the first setting, across those of the second. */
static Plot *cells_plot(PlotKind kind, const Contest *contest, const Grid *grid,
                        const Interaction *it)
{
    const Factor *rows = it->of->factor, *columns = it->on->factor;
    const char *measure = prose_measure_heading(contest);
    Plot *plot = plot_new(kind, columns->name, kind == PLOT_HEAT ? rows->name : measure,
                          "%s by %s and %s", measure, rows->name, columns->name);
    plot->from_zero = TRUE;
    g_autofree double *means = effects_cell_means(contest, grid, rows, columns);
    for (guint column = 0; column < columns->levels->len; column++)
        plot_add_label(plot, columns->levels->pdata[column]);
    for (guint row = 0; row < rows->levels->len; row++) {
        g_autofree char *name = g_strconcat(rows->name, " = ", rows->levels->pdata[row], NULL);
        Series *series =
            plot_add_series(plot, kind == PLOT_HEAT ? rows->levels->pdata[row] : name, row);
        for (guint column = 0; column < columns->levels->len; column++)
            series_add(series, 0,
                       contest_shown(contest, means[row * columns->levels->len + column]));
    }
    g_autofree char *name = g_strjoin(" ", kind == PLOT_HEAT ? "heat map" : "interaction",
                                      rows->name, columns->name, NULL);
    return name_in_grid(plot, name, contest, grid);
}

/* The two largest effects always get a heat map; another pair only if it interacts. */
static void add_pictures(Page *page, const Contest *contest, const Effects *effects)
{
    const Effect *third = &g_array_index(effects->effects, Effect, 0) + 2;
    for (guint i = 0, count = 0; i < effects->interactions->len; i++) {
        const Interaction *it = &g_array_index(effects->interactions, Interaction, i);
        gboolean is_clear = interaction_matters(it) && count++ < MOST_HEAT_MAPS;
        if (!is_clear && (it->of >= third || it->on >= third))
            continue;
        if (it->on->factor->levels->len <= MOST_HEAT_LEVELS)
            page_add_heat_map(page, cells_plot(PLOT_HEAT, contest, effects->grid, it),
                              prose_measure_kind(contest));
        if (is_clear && it->of->factor->levels->len <= MOST_SERIES)
            page_add_plot(page, cells_plot(PLOT_PROFILE, contest, effects->grid, it));
    }
}

static void add_interactions(Page *page, const Contest *contest, const Effects *effects)
{
    page_add(page, BLOCK_HEADING, "Two settings together");
    page_add(
        page, BLOCK_NOTE,
        "Each row tests whether the effect of one setting is alike at every level of another. "
        "If it is not, choose their levels together, from the heat map, where paler is better.");
    Table *table = table_new("Effect of", "At the levels of", "Least effect", "Greatest effect",
                             "Test", "p", "Holm p", "Holm p, for other instances", "Verdict", NULL);
    for (guint i = 0; i < effects->interactions->len; i++) {
        const Interaction *it = &g_array_index(effects->interactions, Interaction, i);
        const Comparison *sizes = it->test.levels;
        table_add_borrowed(table, it->of->factor->name);
        table_add_borrowed(table, it->on->factor->name);
        add_size(table, contest, sizes->means[sizes->order[0]]);
        add_size(table, contest, sizes->means[sizes->order[sizes->column_count - 1]]);
        add_test(table, &it->test, interaction_matters(it) ? NULL : "clear, but small");
    }
    table_drop_empty_columns(table, 1);
    page_add_table(page, table);
    add_pictures(page, contest, effects);
}

static void add_grid(Page *page, const Finding *finding, const Effects *effects)
{
    const Contest *contest = finding->contest;
    const char *section = effects->grid->section;
    page_add(page, BLOCK_HEADING, "Each setting%s%s", section ? " of " : "",
             section ? section : "");
    page_add(page, BLOCK_NOTE,
             "A level's figure is the mean over all the other settings. The effect is the %s from "
             "the best level to the worst%s%s. The test pairs the runs that share an instance and "
             "a seed. Holm p allows for the "
             "number of settings. Below 0.05 the effect is clear on these instances. The test for "
             "other instances counts each instance just once.",
             contest_is_timed(contest) ? "factor by which time grows" : "step",
             contest_is_timed(contest) ? "" : ", in ",
             contest_is_timed(contest) ? "" : prose_score_unit(contest));
    page_add_table(page, effects_table(contest, effects));
    /* The Summary has that of a sweep. */
    if (!finding_is_a_sweep(finding))
        page_add_plot(page, effects_plot(contest, effects));
    page_add_table(page, levels_table(contest, effects));
    if (effects->interactions->len > 0)
        add_interactions(page, contest, effects);
}

Page *effects_page(const Analysis *analysis)
{
    g_autoptr(Page) page = page_new(PAGE_ARTICLE, "Effects", "What each setting of the grid does");
    page_add(page, BLOCK_TITLE, "Effects");
    for (guint i = 0; i < analysis->findings->len; i++) {
        const Finding *finding = analysis->findings->pdata[i];
        if (finding->effects->len > 0)
            add_contest_title(page, finding->contest);
        for (guint j = 0; j < finding->effects->len; j++)
            add_grid(page, finding, finding->effects->pdata[j]);
    }
    if (page->blocks->len == 1)
        return NULL;
    /* Otherwise the sheet Acceptance limit has these. */
    if (analysis->limits->len == 0 && study_setting_varies(analysis->study, "alpha")) {
        Page *details = page_new_details();
        add_starts_by_alpha(details, analysis->study);
        page_add_details(page, details);
    }
    return g_steal_pointer(&page);
}
