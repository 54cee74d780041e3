/* What several sheets do alike. */
#include "report/sheets/sheets.h"

void add_contest_title(Page *page, const Contest *contest)
{
    if (contest->title != NULL)
        page_add(page, BLOCK_LEAD, "%s", contest->title);
}

Plot *name_plot(Plot *plot, const char *name, const Contest *contest)
{
    g_free(plot->name);
    plot->name = g_strjoin(" ", name, contest->title != NULL ? contest->problem : NULL, NULL);
    if (contest->title != NULL) {
        g_autofree char *own = plot->title;
        plot->title = g_strdup_printf("%s – %s", contest->problem, own);
    }
    return plot;
}

size_t count_lines(const Contest *contest)
{
    return MIN(contest->count, MOST_SERIES);
}

const Standing *standing_of_line(const Contest *contest, size_t line)
{
    gboolean rival_is_hidden =
        contest->rival != NULL && (size_t)(contest->rival - contest->standings) >= MOST_SERIES;
    return rival_is_hidden && line + 1 == MOST_SERIES ? contest->rival : &contest->standings[line];
}

Series *add_line(Plot *plot, const Contest *contest, size_t line)
{
    size_t column = standing_of_line(contest, line)->column;
    return plot_add_series(plot, contest->short_labels[column],
                           contest->count <= MOST_SERIES ? column : line);
}

void note_missing_lines(Page *page, const Contest *contest)
{
    if (contest->count > MOST_SERIES)
        page_add(page, BLOCK_NOTE,
                 "The lines show %d of the %zu configurations: the first of the ranking%s.",
                 MOST_SERIES, contest->count,
                 contest->baseline != NOBODY ? ", and the baseline" : "");
}
