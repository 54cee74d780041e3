/* The contents of a sheet, from top to bottom. */
#ifndef CLI_REPORT_DOCUMENT_PAGE_H
#define CLI_REPORT_DOCUMENT_PAGE_H

#include "report/document/plot.h"
#include "report/document/table.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_HEADING,
    BLOCK_SUBHEADING,
    BLOCK_LEAD, /* the one sentence to take away */
    BLOCK_TEXT,
    BLOCK_NOTE, /* how to read what follows */
    BLOCK_WARNING,
    BLOCK_CODE, /* a line to copy as it is */
    BLOCK_TABLE,
    BLOCK_PLOT,
    BLOCK_PLAN,     /* the pictures of a solution; the text names its instance */
    BLOCK_DETAILS,  /* what follows is not printed */
    BLOCK_CONTENTS, /* links to the other sheets */
} BlockKind;

typedef struct {
    BlockKind kind;
    char *text;
    Table *table;
    Plot *plot;             /* beside a table, it is only for a figure file */
    const GArray *pictures; /* of GraspPicture; borrowed */
} Block;

typedef enum {
    PAGE_ARTICLE, /* text, tables and charts */
    PAGE_MATRIX,  /* some text, then one table whose headings stay in view */
    PAGE_RECORDS, /* one table alone, from the first cell, for a filter or a pivot */
} PageKind;

typedef struct {
    PageKind kind;
    const char *name, *purpose; /* static, and never a user's text */
    GArray *blocks;
} Page;

Page *page_new(PageKind kind, const char *name, const char *purpose);
void page_free(Page *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, page_free)

void page_add(Page *page, BlockKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);
void page_add_contents(Page *page);
void page_add_plan(Page *page, const char *instance, const GArray *pictures);
/* These take what they are given. An empty chart is left out; the result says if it was kept. */
void page_add_table(Page *page, Table *table);
gboolean page_add_plot(Page *page, Plot *plot);

/* A sheet shows it as a table of shaded cells of this kind. */
void page_add_heat_map(Page *page, Plot *plot, Kind kind);

/* What few readers need is collected on a page of its own. That is then moved, once, to the end of
 * the page proper, where it is shown but not printed. */
Page *page_new_details(void);
void page_add_details(Page *page, Page *details);

size_t page_count(const Page *page, BlockKind kind);
const Block *page_block(const Page *page, size_t index);

#endif
