/* The sheet Family and size: the measure on each kind of instance. */
#include "report/analysis/strata.h"
#include "report/sheets/sheets.h"

/* Past this many, configurations are rows, since there are seldom so many families. */
#define MOST_ABREAST 8

static void add_mean(Table *table, const Contest *contest, const Stratum *stratum, size_t place)
{
    double mean = stratum_mean(contest, stratum, contest->standings[place].column);
    table_add_number(table, prose_measure_kind(contest), contest_shown(contest, mean));
}

static Table *strata_down(const Contest *contest, const GPtrArray *strata, const char *heading)
{
    Table *table = table_new(heading, "Instances", NULL);
    for (size_t place = 0; place < contest->count; place++)
        table_add_column(table, contest->standings[place].configuration->label);
    for (guint i = 0; i < strata->len; i++) {
        const Stratum *stratum = strata->pdata[i];
        table_add_text(table, stratum->name);
        table_add_count(table, stratum->blocks->len);
        for (size_t place = 0; place < contest->count; place++)
            add_mean(table, contest, stratum, place);
        table_mark_best(table, contest->count, 1);
    }
    return table;
}

static Table *strata_across(const Contest *contest, const GPtrArray *strata)
{
    Table *table = table_new("Configuration", NULL);
    for (guint i = 0; i < strata->len; i++) {
        const Stratum *stratum = strata->pdata[i];
        g_autofree char *heading = g_strdup_printf("%s (%u)", stratum->name, stratum->blocks->len);
        table_add_column(table, heading);
    }
    for (size_t place = 0; place < contest->count; place++) {
        table_add_borrowed(table, contest->standings[place].configuration->label);
        for (guint i = 0; i < strata->len; i++)
            add_mean(table, contest, strata->pdata[i], place);
    }
    for (guint i = 0; i < strata->len; i++)
        cells_mark_best(table_cell(table, 0, i + 1), contest->count, strata->len + 1, 1);
    return table;
}

static void add_strata(Page *page, const Contest *contest, const GPtrArray *strata,
                       const char *heading)
{
    if (strata->len == 0)
        return;
    g_autofree char *lower = g_ascii_strdown(heading, -1);
    page_add(page, BLOCK_HEADING, "%s by %s", prose_measure_heading(contest), lower);
    page_add_table(page, contest->count > MOST_ABREAST ? strata_across(contest, strata)
                                                       : strata_down(contest, strata, heading));
}

Page *families_page(const Analysis *analysis)
{
    g_autoptr(Page) page = page_new(PAGE_ARTICLE, "Family and size",
                                    "Whether the order holds on each kind of instance");
    page_add(page, BLOCK_TITLE, "Family and size");
    page_add(page, BLOCK_NOTE,
             "A family is the letters that an instance's name starts with, and a last letter that "
             "recurs. Each figure is worked "
             "out as in the Summary's ranking, on so many instances; less is better, and the best "
             "is bold on blue. These parts are not tested: grasp report --instances tests one.");
    for (guint i = 0; i < analysis->contests->len; i++) {
        const Contest *contest = analysis->contests->pdata[i];
        if (contest->count == 0 || !contest_has_values(contest))
            continue;
        g_autoptr(GPtrArray) families = strata_by_family(contest), sizes = strata_by_size(contest);
        if (families->len + sizes->len > 0)
            add_contest_title(page, contest);
        add_strata(page, contest, families, "Family");
        add_strata(page, contest, sizes, "Size");
    }
    return page_count(page, BLOCK_TABLE) > 0 ? g_steal_pointer(&page) : NULL;
}
