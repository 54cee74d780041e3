/* Tables as planners keep them, in CSV or in XLSX: records, flows, distances, points and costs.
 *
 * Errors stick, as in text.h, and name the line, or the sheet and the cell. Whatever returns NULL
 * has left one, unless it says otherwise. Headings and titles are written as for
 * grasp_csv_find_column(): "department|dept|name". Rows and columns count from 0. */
#ifndef GRASP_TABLE_H
#define GRASP_TABLE_H

#include <grasp/csv.h>
#include <grasp/graph.h>
#include <grasp/names.h>

G_BEGIN_DECLS

#define GRASP_MOST_NAMES 10000
/* For the callers that make no matrix of them: see grasp_sheet_allow_many(). */
#define GRASP_MOST_LISTED_NAMES 2000000

/* No row, or no column. A cell there is blank. */
#define GRASP_NOWHERE SIZE_MAX

#define GRASP_FACILITY_HEADINGS                                                                    \
    "facility|facilities|department|departments|dept|machine|activity|team|who|"                   \
    "departmentname|abteilung|guest|person"
#define GRASP_LOCATION_HEADINGS                                                                    \
    "location|locations|loc|room|rooms|site|bay|place|position|slot|where|raum|"                   \
    "currentlocation|currentroom|table|rack"
#define GRASP_CAPACITY_HEADINGS "capacity|seats|places|slots|holds|desks|beds|occupancy|plätze"
#define GRASP_TODAY_TITLES "today|todayslayout|currentlayout|current|asis"

/* A table, found below any title and above any remarks. For the thread that opened it. */
typedef struct GraspSheet GraspSheet;

/* Opens a table of the instance. If `path` names a workbook and no sheet, the sheet with one of
 * `titles` is preferred. If `path` is NULL, it is that sheet of the instance file; the result is
 * NULL with no error if there is none, or it is empty. The caller frees it before `load` returns.
 */
GRASP_API GraspSheet *grasp_sheet_open(GraspLoad *load, const char *path, const char *titles);
/* The table in a text, which must outlive it. `load` takes its notes, and may be NULL. */
GRASP_API GraspSheet *grasp_sheet_read(GraspLoad *load, GraspText *text);
GRASP_API void grasp_sheet_free(GraspSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspSheet, grasp_sheet_free)

/* Lets its records and points have up to GRASP_MOST_LISTED_NAMES names. */
GRASP_API void grasp_sheet_allow_many(GraspSheet *sheet);

/* Whether the instance file is a workbook, with no sheet named, so that its sheets are the parts.
 */
GRASP_API gboolean grasp_load_is_workbook(const GraspLoad *load);
/* A copy of the load's settings, for the caller to free. Those that were not given come from the
 * sheet Settings of the instance file, if it has one. Never NULL. */
GRASP_API GraspSettings *grasp_load_settings(GraspLoad *load);

/* Records: a thing in each row. */

/* Rows from `top`, and columns from `left`, up to and without `bottom` and `right`. */
typedef struct {
    size_t top, bottom, left, right;
} GraspExtent;

/* A row of a table of columns. A row without headings ends the table. */
typedef struct {
    const char *headings;
    gboolean required;
    size_t index; /* gets the column, or GRASP_NOWHERE */
} GraspColumn;

/* Finds the header that has the required columns, and the records below it, without a row of units
 * or of totals. FALSE, with no error, if there is no such header. */
GRASP_API gboolean grasp_sheet_find_columns(const GraspSheet *sheet, GraspColumn *columns,
                                            GraspExtent *records);

/* Borrowed. A dash counts as blank. */
GRASP_API const char *grasp_sheet_cell(const GraspSheet *sheet, size_t row, size_t column);
GRASP_API gboolean grasp_sheet_is_blank(const GraspSheet *sheet, size_t row, size_t column);
GRASP_API gboolean grasp_sheet_is_number(const GraspSheet *sheet, size_t row, size_t column);
/* 0, with an error, if it is no number. `what` names it in the user's words. */
GRASP_API double grasp_sheet_number(const GraspSheet *sheet, size_t row, size_t column,
                                    const char *what);
/* The index of a cell among `names`, or -1 with an error. `kind` is what they name. */
GRASP_API int32_t grasp_sheet_name(const GraspSheet *sheet, size_t row, size_t column,
                                   const GraspNames *names, const char *kind);
/* Adds a cell to `names`, and returns its index. -1, with an error, if it is blank, one too many,
 * or there already and not `may_repeat`. */
GRASP_API int32_t grasp_sheet_add_name(const GraspSheet *sheet, size_t row, size_t column,
                                       GraspNames *names, gboolean may_repeat);

/* Records an error at a cell, a row or the whole table, and returns FALSE. */
GRASP_API gboolean grasp_sheet_fail(const GraspSheet *sheet, size_t row, size_t column,
                                    const char *format, ...) G_GNUC_PRINTF(4, 5);
GRASP_API gboolean grasp_sheet_failed(const GraspSheet *sheet);
/* As grasp_load_note(), with the table's name. */
GRASP_API void grasp_sheet_note(const GraspSheet *sheet, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
/* All its cells, those of a title too, for what the calls here do not tell. Borrowed until the
 * next call that takes the sheet without `const`. */
GRASP_API const GraspCsv *grasp_sheet_csv(const GraspSheet *sheet);

/* Whole tables, in any of the forms that docs/layouts.md lists. */

/* A row of entries for each name. A caller may steal either. */
typedef struct {
    GraspNames *names;
    double *entries;
    GraspEdge *edges; /* in the place of `entries`: see grasp_load_many_flows() */
    size_t edge_count;
} GraspMatrix;

GRASP_API void grasp_matrix_free(GraspMatrix *matrix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspMatrix, grasp_matrix_free)

/* The rows of a table of settings that grasp_load_flows() reads, beside a file named `flows`. */
// clang-format off
#define GRASP_FLOW_SETTINGS                                                                        \
    {.name = "mirror-flows", .type = GRASP_SETTING_CHOICE, .words = "auto|off|on",                 \
     .preset = "auto", .flags = GRASP_SETTING_FOR_LOAD,                                            \
     .help = "whether a blank flow equals the opposite one; auto: in a half-filled matrix"},       \
    {.name = "unit-costs", .type = GRASP_SETTING_FILE,                                             \
     .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                        \
     .help = "a table of what a unit of each flow costs for a unit of distance"},                  \
    {.name = "closeness", .type = GRASP_SETTING_FILE,                                              \
     .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                        \
     .help = "a table of closeness ratings: a chart, or a list of from, to, rating"},              \
    {.name = "closeness-scale", .type = GRASP_SETTING_TEXT,                                        \
     .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                        \
     .help = "what ratings are worth, if not A=4 E=3 I=2 O=1 U=0 X=-1"},                           \
    {.name = "closeness-weight", .type = GRASP_SETTING_NUMBER, .maximum = 1e9,                     \
     .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                        \
     .help = "the flow that one point of a rating is worth, if not 1"}
// clang-format on

/* What a unit of distance costs from each thing to each other: flow times unit cost, plus the
 * weighted rating. The tables are those of `settings`, or sheets of the instance file. If `known`
 * is not NULL, the result has those names, and any other is an error. Otherwise a list whose names
 * are numbers, none past `places`, also has the numbers that it passes over. */
GRASP_API GraspMatrix *grasp_load_flows(GraspLoad *load, const GraspSettings *settings,
                                        const GraspNames *known, int32_t places);

/* The same without known names, for a caller that needs no matrix. A graph or a long list, with no
 * other table beside it, gives `edges`, each ordered pair once, and no `entries`. It may then have
 * GRASP_MOST_LISTED_NAMES names. */
GRASP_API GraspMatrix *grasp_load_many_flows(GraspLoad *load, const GraspSettings *settings,
                                             int32_t places);

/* The distance from each place to each other. */
GRASP_API GraspMatrix *grasp_sheet_distances(const GraspSheet *sheet);

/* The x, y and z of each place; z is 0 if there is none. If `known` is not NULL, the rows are in
 * its order and the result has no names. */
GRASP_API GraspMatrix *grasp_sheet_points(GraspSheet *sheet, const GraspNames *known);

/* Tables that join things of two kinds, whose names are known. */

typedef struct {
    const GraspNames *names;
    const char *kind; /* "department" */
    const char *headings;
} GraspSide;

/* A cost for each thing of the first side (row) with each of the second, from a matrix or a list;
 * NaN where none is given. For g_free(). */
GRASP_API double *grasp_sheet_costs(GraspSheet *sheet, const GraspSide sides[2]);

typedef struct {
    GraspExtent records;
    size_t columns[2]; /* of each side */
    size_t header;     /* a row, or GRASP_NOWHERE */
    gboolean headed;   /* by the sides' own headings */
} GraspPairs;

/* Finds a column for each side, by its heading or by the names in it. FALSE, with no error, if
 * there is neither such a heading nor such a name near the top. */
GRASP_API gboolean grasp_sheet_find_pairs(GraspSheet *sheet, const GraspSide sides[2],
                                          GraspPairs *pairs);

G_END_DECLS

#endif
