/* The sheet Spread: box plots, a critical-difference diagram and performance profiles. */
#include "report/analysis/spread.h"
#include "report/document/scale.h"
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_ROWS 20
#define ROW 1.6 /* lines of text for each configuration */
#define HALF_BOX 0.5
#define BAR_ROW 0.6

/* A sketch has no axes, so its scale is drawn like all else: from y = 0 down to `bottom`. */
static void add_scale(Plot *plot, Scale scale, double bottom)
{
    Series *guides = plot_add_stroke(plot, "Guide lines", STROKE_GUIDE);
    Series *numbers = plot_add_stroke(plot, "Scale", STROKE_TEXT_BELOW);
    plot->logarithmic = scale.logarithmic;
    for (size_t i = 0; i < scale_tick_count(scale); i++) {
        double x = scale_tick(scale, i);
        series_add_path(guides, (double[]){x, 0, x, bottom}, 2);
        series_add_text(numbers, x, bottom, scale_words(scale, x).text);
    }
}

static Scale scale_of_boxes(const Contest *contest, size_t rows)
{
    Extent extent = {INFINITY, -INFINITY};
    for (size_t row = 0; row < rows; row++) {
        g_autofree double *values = spread_values(contest, contest->standings[row].column);
        extent = (Extent){fmin(extent.low, values[0]),
                          fmax(extent.high, values[contest->main->block_count - 1])};
    }
    return scale_covering(extent, contest_is_timed(contest));
}

typedef struct {
    Series *boxes, *medians, *outliers;
} Boxes;

static void add_box(const Boxes *series, const double *values, size_t count, double y)
{
    Box box = sample_box(values, count);
    double top = y + HALF_BOX, bottom = y - HALF_BOX;
    series_add_path(series->boxes,
                    (double[]){box.low, y, box.first, y, box.first, top, box.third, top, box.third,
                               y, box.high, y},
                    6);
    series_add_path(series->boxes,
                    (double[]){box.first, y, box.first, bottom, box.third, bottom, box.third, y},
                    4);
    series_add_path(series->medians, (double[]){box.median, bottom, box.median, top}, 2);
    for (size_t i = 0; i < count; i++)
        if ((values[i] < box.low || values[i] > box.high) && (i == 0 || values[i] != values[i - 1]))
            series_add(series->outliers, values[i], y);
}

static void add_boxes(Page *page, const Contest *contest)
{
    size_t rows = MIN(contest->count, MOST_ROWS), count = contest->main->block_count;
    Scale scale = scale_of_boxes(contest, rows);
    if (!scale_is_usable(scale) || (scale.low <= 0 && contest_is_level(contest)))
        return;
    page_add(page, BLOCK_HEADING, "Box plots");
    page_add(
        page, BLOCK_NOTE,
        "Each box holds the middle half of the %s, with the median in bold. A whisker reaches "
        "the furthest value within 1.5 times the box's length, and a point is one beyond that.",
        words_count(count, prose_block_name(contest)).text);
    Plot *plot = plot_new(PLOT_SKETCH, prose_measure_heading(contest), "Configuration",
                          "Over the %ss%s: less is better", prose_block_name(contest),
                          rows < contest->count ? ", for the first " G_STRINGIFY(MOST_ROWS) : "");
    add_scale(plot, scale, -ROW * (double)rows);
    Series *names = plot_add_stroke(plot, "Configurations", STROKE_TEXT_LEFT);
    Boxes series = {.boxes = plot_add_stroke(plot, "Boxes and whiskers", STROKE_THIN)};
    series.medians = plot_add_stroke(plot, "Medians", STROKE_BOLD);
    series.outliers = plot_add_stroke(plot, "Outliers", STROKE_POINTS);
    for (size_t row = 0; row < rows; row++) {
        size_t column = contest->standings[row].column;
        double y = -ROW * ((double)row + 0.5);
        g_autofree double *values = spread_values(contest, column);
        series_add_text(names, scale.low, y, contest->short_labels[column]);
        add_box(&series, values, count, y);
    }
    page_add_plot(page, name_plot(plot, "box plots", contest));
}

/* Returns how many bars there are; `bars` may be NULL. A group that lies within the one before it
 * gets none. */
static size_t add_cliques(Series *bars, const Comparison *all, const size_t *order, size_t count)
{
    g_autofree size_t *lasts = spread_cliques(all, order, count);
    size_t drawn = 0;
    for (size_t first = 0; first < count; first++) {
        if (lasts[first] == first || (first > 0 && lasts[first] == lasts[first - 1]))
            continue;
        double y = -BAR_ROW * (double)++drawn, overhang = 0.004 * (double)all->column_count;
        if (bars != NULL)
            series_add_path(bars,
                            (double[]){all->mean_ranks[order[first]] - overhang, y,
                                       all->mean_ranks[order[lasts[first]]] + overhang, y},
                            2);
    }
    return drawn;
}

static gboolean is_too_few(const Comparison *all)
{
    for (guint i = 0; i < all->pairs->len; i++)
        if (all->block_count >= g_array_index(all->pairs, Pair, i).least_count)
            return FALSE;
    return TRUE;
}

/* Demšar's diagram, with the bars of the sheet Statistics' tests in place of Nemenyi's: those
 * depend on which other configurations were run, and could contradict the Summary. */
static void add_rank_diagram(Page *page, const Contest *contest)
{
    const Comparison *all = contest->main;
    size_t count = MIN(contest->count, MOST_ROWS), left = (count + 1) / 2;
    page_add(page, BLOCK_HEADING, "Critical-difference diagram");
    page_add(page, BLOCK_NOTE,
             "Each configuration hangs at its mean rank, the best on the left. A bold bar joins "
             "those of which no two differ clearly (Wilcoxon's test with Holm's correction).");
    Plot *plot = plot_new(PLOT_SKETCH, "Mean rank", "Configuration", "Mean ranks over %s%s%s",
                          words_count(all->block_count, prose_block_name(contest)).text,
                          count < contest->count ? ", for the first " G_STRINGIFY(MOST_ROWS) : "",
                          is_too_few(all) ? ": too few to tell any apart" : "");
    g_autofree size_t *order = sample_order(all->mean_ranks, all->column_count);
    Scale scale =
        scale_in_steps((Extent){1, (double)contest->count}, ceil((double)contest->count / 12));
    double top = -BAR_ROW * (double)add_cliques(NULL, all, order, count) - 1;
    add_scale(plot, scale, top - ROW * (double)left);
    Series *lines = plot_add_stroke(plot, "Mean ranks", STROKE_THIN);
    Series *names[] = {plot_add_stroke(plot, "The better half", STROKE_TEXT_LEFT),
                       plot_add_stroke(plot, "The worse half", STROKE_TEXT_RIGHT)};
    series_add_path(lines, (double[]){scale.low, 0, scale.high, 0}, 2);
    for (size_t i = 0; i < count; i++) {
        double x = all->mean_ranks[order[i]], edge = i < left ? scale.low : scale.high;
        double y = top - ROW * (double)(i < left ? i : count - 1 - i);
        series_add_path(lines, (double[]){x, 0, x, y, edge, y}, 3);
        g_autofree char *name =
            g_strdup_printf("%s (%s)", contest->short_labels[order[i]], words_fixed(x, 2).text);
        series_add_text(names[i >= left], edge, y, name);
    }
    add_cliques(plot_add_stroke(plot, "No clear difference", STROKE_BOLD), all, order, count);
    page_add_plot(page, name_plot(plot, "critical difference", contest));
}

static void add_profile(Page *page, const Contest *contest)
{
    page_add(page, BLOCK_HEADING, "Performance profile");
    page_add(
        page, BLOCK_NOTE,
        "The share of the instances on which a configuration comes within so much of the best "
        "one there: higher and further left is better. At the left edge it is the share won%s.",
        contest->question == QUESTION_TARGET ? ", and an instance without a hit never counts" : "");
    note_missing_lines(page, contest);
    g_autofree char *behind = g_strdup_printf("Behind the best (%s)", prose_score_unit(contest));
    Plot *plot =
        plot_new(PLOT_LINES, contest_is_timed(contest) ? "Time, as a multiple of the best" : behind,
                 "Instances (%)", "Performance profile");
    plot->logarithmic = contest_is_timed(contest);
    for (size_t line = 0; line < count_lines(contest); line++) {
        size_t column = standing_of_line(contest, line)->column;
        spread_profile(contest, column, add_line(plot, contest, line));
    }
    Extent x = plot_x_extent(plot);
    double edge = fmax(1.05 * x.high, x.high > x.low ? 0 : x.low + 1);
    for (guint i = 0; i < plot->series->len; i++) {
        Series *series = plot->series->pdata[i];
        series_add(series, edge, series_extent(series->y).high);
    }
    page_add_plot(page, name_plot(plot, "performance profile", contest));
}

Page *spread_page(const Analysis *analysis)
{
    g_autoptr(Page) page =
        page_new(PAGE_ARTICLE, "Spread",
                 "Box plots, a critical-difference diagram and a performance profile");
    page_add(page, BLOCK_TITLE, "Spread");
    for (guint i = 0; i < analysis->contests->len; i++) {
        const Contest *contest = analysis->contests->pdata[i];
        if (contest->count == 0 || contest->main->block_count < 2 || !contest_has_values(contest) ||
            (contest->count > 1 && comparison_is_flat(contest->main)))
            continue;
        add_contest_title(page, contest);
        add_boxes(page, contest);
        if (contest->count > 1 && contest->count <= MOST_FOR_ALL_PAIRS)
            add_rank_diagram(page, contest);
        if (contest->count > 1 && !contest->by_repetition)
            add_profile(page, contest);
    }
    return page_count(page, BLOCK_PLOT) > 0 ? g_steal_pointer(&page) : NULL;
}
