#include "table/amounts.h"

#include "table/heading.h"
#include "text/text_private.h"

#include <string.h>

#define VAGUE (HEADING_UNKNOWN | HEADING_AMOUNT)

/* Any other label may yet be meant as an amount. */
#define SURE_LABELS "id|ids|index|code|date|timestamp|year|month|day|#|sku|reason|unnamed"

/* A column is sought by these headings, by its kind, by the vague headings, and last as the only
 * one with numbers whose kind is no contradiction. */
static const struct {
    const char *words, *heading;
    const char *headings;
    unsigned kinds;
    const char *vague_headings;
    unsigned tolerated;
} measures[] = {
    [MEASURE_FLOW] = {"flows", "amount",
                      "amount|flow|flows|trips|loads|quantity|qty|volume|weight|menge|value",
                      HEADING_FLOW, "", VAGUE | HEADING_COST | HEADING_RATING},
    [MEASURE_DISTANCE] = {"distances", "distance",
                          "distance|distances|dist|metres|meters|length|entfernung",
                          HEADING_DISTANCE | HEADING_LENGTH, "amount|value",
                          VAGUE | HEADING_DURATION | HEADING_COST},
    [MEASURE_UNIT_COST] = {"unit costs", "unit cost", "unitcost|unitcosts|handlingcost|cost|costs",
                           HEADING_COST, "amount|value", VAGUE},
    [MEASURE_RATING] = {"ratings", "rating", "rating|closeness", HEADING_RATING, "", VAGUE},
    [MEASURE_COST] = {"costs", "cost", "cost|costs|kosten", HEADING_COST, "amount|value",
                      VAGUE | HEADING_FLOW | HEADING_DISTANCE | HEADING_DURATION | HEADING_RATING},
};

const char *measure_words(Measure measure)
{
    return measures[measure].words;
}

typedef struct {
    size_t count, first;
} Found;

static const char *heading_of(const GraspSheet *sheet, const List *list, size_t column)
{
    return grasp_sheet_cell(sheet, list->header, column);
}

static gboolean is_other(const GraspSheet *sheet, const List *list, size_t column)
{
    return column != list->names[0] && column != list->names[1] && column != list->amount &&
           *heading_of(sheet, list, column);
}

typedef enum { WITH_ANYTHING, WITH_NUMBERS, WITH_RATINGS } Contents;

typedef struct {
    const GraspSheet *sheet;
    const List *list;
    const Ratings *ratings;
} Columns;

static Found find(const Columns *columns, unsigned kinds, Contents contents)
{
    const GraspSheet *sheet = columns->sheet;
    const List *list = columns->list;
    Found found = {0, GRASP_NOWHERE};
    for (size_t column = grasp_csv_cells(sheet->csv, list->header); column-- > 0;)
        if (is_other(sheet, list, column) &&
            heading_kind(heading_of(sheet, list, column)) & kinds &&
            (contents != WITH_NUMBERS || sheet_has_numbers(sheet, list->first_row, column)) &&
            (contents != WITH_RATINGS ||
             list_holds_ratings(sheet, columns->ratings, list->first_row, column)))
            found = (Found){found.count + 1, column};
    return found;
}

static Found find_named(const Columns *columns, const char *headings, unsigned kinds)
{
    gssize column = grasp_csv_find_column(columns->sheet->csv, columns->list->header, headings);
    if (column < 0 || !is_other(columns->sheet, columns->list, (size_t)column) ||
        !(heading_kind(heading_of(columns->sheet, columns->list, (size_t)column)) & kinds))
        return (Found){0, GRASP_NOWHERE};
    return (Found){1, (size_t)column};
}

/* Ratings beside numbers of an unknown kind leave it open which are meant. */
static Found find_unnamed(const Columns *columns, Measure measure)
{
    unsigned tolerated = measures[measure].tolerated;
    Found numbers = find(columns, tolerated & VAGUE, WITH_NUMBERS);
    Found said = find(columns, HEADING_RATING, WITH_RATINGS);
    if (said.count > 0)
        return (Found){said.count + numbers.count, said.first};
    Found rated = find(columns, VAGUE | HEADING_LABEL, WITH_RATINGS);
    numbers = find(columns, tolerated, WITH_NUMBERS);
    return rated.count > 0 && (numbers.count == 0 || measure == MEASURE_RATING) ? rated : numbers;
}

static gboolean refuse_doubt(const GraspSheet *sheet, const List *list, Measure measure)
{
    return sheet_fail(sheet, list->header,
                      "it is not clear which column has the amounts; head it '%s'",
                      measures[measure].heading);
}

/* No column has amounts. In a log of trips each row is one. A column that should have them, but
 * holds "12 pallets" or "high", is taken so that its first cell gets the error. */
static gboolean do_without(const Columns *columns, Measure measure, List *list)
{
    const GraspSheet *sheet = columns->sheet;
    Found labels = find(columns, HEADING_LABEL, WITH_NUMBERS);
    Found contrary = find(columns, ~(unsigned)HEADING_LABEL, WITH_NUMBERS);
    if (contrary.count == 0 && measure != MEASURE_FLOW)
        contrary = labels;
    if (contrary.count > 0) {
        const char *heading = heading_of(sheet, list, contrary.first);
        return grasp_sheet_fail(sheet, list->header, contrary.first,
                                "the column '%s' holds %s, by its heading, and no column has %s; "
                                "if this one does, head it '%s'",
                                heading, heading_kind_words(heading_kind(heading)),
                                measures[measure].words, measures[measure].heading);
    }
    Found unread =
        find(columns, measures[measure].tolerated | measures[measure].kinds, WITH_ANYTHING);
    if (unread.count > 1 || (unread.count == 0 && measure != MEASURE_FLOW))
        return refuse_doubt(sheet, list, measure);
    list->amount = unread.first;
    const char *label = heading_of(sheet, list, labels.first);
    if (labels.count > 0 && unread.count == 0)
        (heading_has_word(label, SURE_LABELS) ? grasp_sheet_note : sheet_warn)(
            sheet,
            "each row counts as a flow of 1, since the column '%s' holds labels, by its heading; "
            "if it has the amounts, head it 'amount'",
            label);
    else if (unread.count == 0)
        grasp_sheet_note(sheet, "no column has amounts, so each row counts as a flow of 1");
    return TRUE;
}

gboolean amounts_choose(const GraspSheet *sheet, Measure measure, const Ratings *ratings,
                        List *list)
{
    list->amount = GRASP_NOWHERE;
    Columns columns = {sheet, list, ratings};
    unsigned kinds = measures[measure].kinds;
    Found found = find_named(&columns, measures[measure].headings, kinds | VAGUE);
    gboolean is_named = found.count > 0;
    if (found.count == 0)
        found = find(&columns, kinds, measure == MEASURE_RATING ? WITH_ANYTHING : WITH_NUMBERS);
    if (found.count == 0)
        is_named =
            (found = find_named(&columns, measures[measure].vague_headings, VAGUE)).count > 0;
    if (found.count == 0)
        found = find_unnamed(&columns, measure);
    if (found.count != 1)
        return found.count == 0 ? do_without(&columns, measure, list)
                                : refuse_doubt(sheet, list, measure);
    list->amount = found.first;
    list->rated = list_holds_ratings(sheet, ratings, list->first_row, list->amount);
    const char *heading = heading_of(sheet, list, list->amount);
    if (!is_named || find(&columns, ~0U, WITH_NUMBERS).count > 0)
        grasp_sheet_note(sheet, "the amounts are read from the column '%s'", heading);
    return TRUE;
}

size_t amounts_find_price(const GraspSheet *sheet, const List *list, gboolean expected)
{
    size_t price = GRASP_NOWHERE;
    for (size_t column = grasp_csv_cells(sheet->csv, list->header); column-- > 0;) {
        const char *heading = heading_of(sheet, list, column);
        if (is_other(sheet, list, column) && heading_kind(heading) == HEADING_COST &&
            heading_has_word(heading, "unit|per|handling"))
            price = column;
    }
    Found costs = find(&(Columns){sheet, list, NULL}, HEADING_COST, WITH_ANYTHING);
    return price == GRASP_NOWHERE && expected && costs.count == 1 ? costs.first : price;
}

size_t amounts_find_ratings(const GraspSheet *sheet, const List *list, const Ratings *ratings)
{
    return find(&(Columns){sheet, list, ratings}, HEADING_RATING, WITH_RATINGS).first;
}

void amounts_check_caption(const GraspSheet *sheet, Measure measure)
{
    const GraspText *text = sheet->text;
    const char *captions[] = {
        text->sheet ? text->name + strlen(text->sheet->file) + 1 : "",
        sheet->top > 0 ? grasp_sheet_cell(sheet, 0, sheet_row_end(sheet, 0) - 1) : "",
        grasp_sheet_cell(sheet, sheet->top, sheet->left)};
    const char *own = measure == MEASURE_DISTANCE ? "distance|distances" : "flow|flows|trips";
    const char *other = measure == MEASURE_DISTANCE ? "flow|flows|trips" : "distance|distances";
    for (size_t i = 0; i < G_N_ELEMENTS(captions) && measure <= MEASURE_DISTANCE; i++) {
        if (heading_has_word(captions[i], other) && !heading_has_word(captions[i], own)) {
            sheet_warn(sheet, "the table is headed '%s', but is read as the %s", captions[i],
                       measures[measure].words);
            return;
        }
    }
}
