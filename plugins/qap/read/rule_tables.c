/* Tables of rules: a facility and its locations in each row. */
#include "read/parts.h"
#include "read/rules.h"

#include <string.h>

typedef enum { FIXED, FORBIDDEN, EITHER } Kind;

typedef struct {
    const GraspSheet *sheet;
    GraspPairs pairs;
    Kind kind;
    size_t kinds; /* the column that says which each row is, or GRASP_NOWHERE */
} Rules;

static Kind kind_in(const Rules *rules, size_t row)
{
    static const char *const fixed[] = {"fixed",    "fix",  "fixed at", "must",
                                        "required", "only", NULL};
    static const char *const forbidden[] = {"forbidden", "forbid", "must not",
                                            "not",       "never",  NULL};
    g_autofree char *word = g_ascii_strdown(grasp_sheet_cell(rules->sheet, row, rules->kinds), -1);
    return g_strv_contains(fixed, word)       ? FIXED
           : g_strv_contains(forbidden, word) ? FORBIDDEN
                                              : EITHER;
}

/* Further columns are further locations, unless a heading of their own makes them remarks. "Room 2"
 * beside "Room" is no such heading. */
static gboolean holds_locations(const Rules *rules, size_t column)
{
    const GraspPairs *pairs = &rules->pairs;
    if (column <= MAX(pairs->columns[0], pairs->columns[1]))
        return column == pairs->columns[1];
    const char *heading = grasp_sheet_cell(rules->sheet, pairs->header, column);
    const char *first = grasp_sheet_cell(rules->sheet, pairs->header, pairs->columns[1]);
    size_t stem = strcspn(first, "0123456789");
    return !*heading || (g_ascii_strncasecmp(heading, first, stem) == 0 &&
                         !heading[stem + strspn(heading + stem, " _0123456789")]);
}

/* Such a column may hold further locations, or a yes or no that would turn a rule round. */
static void note_unused_column(const Rules *rules)
{
    const GraspSheet *sheet = rules->sheet;
    const GraspPairs *pairs = &rules->pairs;
    for (size_t column = 0; column < pairs->records.right; column++) {
        const char *heading = grasp_sheet_cell(sheet, pairs->header, column);
        if (column == pairs->columns[0] || !*heading || holds_locations(rules, column) ||
            (column == rules->kinds &&
             (rules->kind == EITHER || kind_in(rules, pairs->records.top) != EITHER)))
            continue;
        grasp_sheet_note(sheet,
                         "each row is a rule, with the locations of the column '%s'; the column "
                         "'%s' is not used",
                         grasp_sheet_cell(sheet, pairs->header, pairs->columns[1]), heading);
        return;
    }
}

/* A row with a blank location sets no rule, so that a table can list every facility. */
static gboolean apply_row(QapDraft *draft, const Rules *rules, size_t row)
{
    const GraspSheet *sheet = rules->sheet;
    const size_t *columns = rules->pairs.columns;
    size_t width = grasp_csv_cells(grasp_sheet_csv(sheet), row);
    const char *facility = grasp_sheet_cell(sheet, row, columns[0]);
    if (width <= columns[1])
        return grasp_sheet_fail(sheet, row, GRASP_NOWHERE,
                                "expected a facility and a location, but found only '%s'",
                                facility);
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (size_t column = 0; column < width; column++)
        if (!grasp_sheet_is_blank(sheet, row, column) && holds_locations(rules, column))
            g_ptr_array_add(cells, (char *)grasp_sheet_cell(sheet, row, column));
    Kind kind = kind_in(rules, row) == EITHER ? rules->kind : kind_in(rules, row);
    if (kind == EITHER && cells->len > 0)
        return grasp_sheet_fail(sheet, row, rules->kinds,
                                "say in a column 'Rule' whether this is fixed or forbidden");
    g_ptr_array_add(cells, NULL);
    gboolean in_cell = FALSE;
    g_autofree char *cause = qap_apply_rule(
        draft, &(QapRule){facility, (const char *const *)cells->pdata, kind == FIXED}, &in_cell);
    if (cause)
        grasp_sheet_fail(sheet, row, columns[in_cell ? 1 : 0], "%s", cause);
    return !cause && !draft->load->error;
}

static gboolean read_table(QapDraft *draft, const char *setting, const char *titles, Kind kind)
{
    g_autoptr(GraspSheet) sheet = qap_open_part(draft, setting, titles);
    if (!sheet)
        return !grasp_load_failed(draft->load);
    GraspSide sides[2];
    qap_layout_sides(draft->layout, sides);
    Rules rules = {.sheet = sheet, .kind = kind};
    if (!grasp_sheet_find_pairs(sheet, sides, &rules.pairs))
        return grasp_sheet_fail(
            sheet, 0, GRASP_NOWHERE,
            "expected a facility and a location in each row, such as '%s' and '%s'",
            grasp_names_at(sides[0].names, 0), grasp_names_at(sides[1].names, 0));
    const GraspCsv *csv = grasp_sheet_csv(sheet);
    rules.kinds =
        (size_t)grasp_csv_find_column(csv, rules.pairs.header, "rule|kind|type|constraint");
    if (!rules.pairs.headed && rules.pairs.header != GRASP_NOWHERE)
        grasp_sheet_note(sheet,
                         "the rows above line %d have no known name, and are read as headings",
                         grasp_csv_line(csv, rules.pairs.records.top));
    note_unused_column(&rules);
    for (size_t row = rules.pairs.records.top; row < rules.pairs.records.bottom; row++)
        if (!apply_row(draft, &rules, row))
            return FALSE;
    return !grasp_sheet_failed(sheet);
}

gboolean qap_read_rule_tables(QapDraft *draft)
{
    return read_table(draft, "fixed", "fixed|fixedplacements", FIXED) &&
           read_table(draft, "forbidden", "forbidden|forbiddenplacements", FORBIDDEN) &&
           read_table(draft, "rules", "rules|constraints", EITHER);
}
