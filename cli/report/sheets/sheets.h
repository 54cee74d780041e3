/* What each sheet says. A page is the caller's and borrows from the analysis; one that would have
 * nothing to show is NULL. */
#ifndef CLI_REPORT_SHEETS_SHEETS_H
#define CLI_REPORT_SHEETS_SHEETS_H

#include "report/analysis/blocks.h"
#include "report/document/page.h"
#include "report/prose/prose.h"

/* A sheet has at most this many charts of one kind, and says so if it leaves any out. */
#define MOST_CHARTS 24

Page *summary_page(const Analysis *analysis);
Page *answer_page(const Analysis *analysis);
Page *effects_page(const Analysis *analysis);
Page *paper_page(const Analysis *analysis);
Page *results_page(const Analysis *analysis);
Page *families_page(const Analysis *analysis);
Page *spread_page(const Analysis *analysis);
Page *limit_page(const Analysis *analysis);
Page *convergence_page(const Analysis *analysis);
Page *target_page(const Analysis *analysis);
Page *statistics_page(const Analysis *analysis);
Page *solutions_page(const Analysis *analysis);
Page *runs_page(const Analysis *analysis);
Page *setup_page(const Analysis *analysis);

/* The tables that are also written as text. The caller frees them. */
Table *ranking_table(const Finding *finding);
Table *outsiders_table(const Finding *finding);
Table *paper_table(const Finding *finding);
char *paper_caption(const Finding *finding);
Table *runs_table(const Study *study);

/* Parts that one sheet's file adds to another's page. */
void add_ranking(Page *page, const Finding *finding);
Plot *effects_plot(const Contest *contest, const Effects *effects);
void add_starts_by_alpha(Page *page, const Study *study);
void add_histograms(Page *page, const Analysis *analysis);
gboolean add_plan(Page *page, const Instance *instance);
typedef enum { TABLES_SHORT, TABLES_LONG } TableLength;
void add_description(Page *page, const Instance *instance, TableLength length);
void add_glossary(Page *page, const Study *study);
void add_run_columns(Page *page, const Study *study);
/* Adds a row of name and meaning for each column of Runs that is not a setting. */
void explain_run_columns(Table *table, const Study *study);

/* parts.c: where there are several contests, this says which one follows. */
void add_contest_title(Page *page, const Contest *contest);
/* Gives the plot's figure file its name, and returns the plot. */
Plot *name_plot(Plot *plot, const char *name, const Contest *contest);
/* The first of the ranking get a line each, and the baseline is never left out. */
size_t count_lines(const Contest *contest);
const Standing *standing_of_line(const Contest *contest, size_t line);
/* Where all have a line, each keeps its look whatever its rank, and so from problem to problem. */
Series *add_line(Plot *plot, const Contest *contest, size_t line);
void note_missing_lines(Page *page, const Contest *contest);

#endif
