/* Today's layout, what it costs to leave it, and how many facilities may. */
#include "read/parts.h"
#include "read/placing.h"

#include <math.h>

#define MOVE_COST_HEADINGS                                                                         \
    "movecost|movecosts|movingcost|relocationcost|costtomove|costofmoving|costofmove|umzugskosten"

/* The numbers of a solution, perhaps after the size and the cost with which QAPLIB starts it. Where
 * the locations have names, numbers could be those. */
static gboolean read_numbers(Placing *placing, const GraspSheet *sheet)
{
    const QapLayout *layout = placing->layout;
    const GraspCsv *csv = grasp_sheet_csv(sheet);
    guint n = (guint)qap_layout_seats(layout);
    guint named = (guint)grasp_names_count(layout->facilities);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t row = 0; row < grasp_csv_rows(csv); row++)
        for (size_t column = 0; column < grasp_csv_cells(csv, row) && numbers->len < n + 3;
             column++)
            if (grasp_csv_is_number(csv, row, column))
                g_array_append_vals(numbers,
                                    &(double){grasp_csv_number(csv, row, column, "a seat")}, 1);
    guint skipped = numbers->len == n + 2 && g_array_index(numbers, double, 0) == n ? 2 : 0;
    if (!grasp_names_are_numbered(layout->locations) ||
        (numbers->len != n + skipped && numbers->len != named))
        return FALSE;
    for (guint facility = 0; facility < named; facility++) {
        double seat = g_array_index(numbers, double, skipped + facility);
        if (seat < 1 || seat > n || seat != floor(seat))
            return FALSE;
        g_autofree char *cause = placing_put(placing, (int32_t)facility, (int32_t)seat - 1);
        if (cause)
            return FALSE;
    }
    return TRUE;
}

/* A move always counts against a layout, whether its cost is minimised or maximised. */
static gboolean charge(QapDraft *draft, int32_t facility, double cost)
{
    size_t n = (size_t)draft->n;
    if (cost == 0)
        return TRUE;
    if (!qap_may_have_matrices(draft, "costs of moves"))
        return FALSE;
    if (!draft->linear && !(draft->linear = qap_new_matrix(draft, sizeof(double))))
        return FALSE;
    draft->layout->moves_cost = TRUE;
    cost = grasp_settings_is(draft->settings, "maximize", "on") ? -cost : cost;
    for (int32_t seat = 0; seat < draft->n; seat++) {
        double *entry = &draft->linear[(size_t)facility * n + (size_t)seat];
        if (qap_layout_is_move(draft->layout, facility, seat))
            *entry = qap_add_decimals(*entry, cost);
    }
    return TRUE;
}

static gboolean charge_moves(QapDraft *draft, const GraspSheet *sheet, const GraspPairs *pairs)
{
    const GraspNames *facilities = draft->layout->facilities;
    double usual = grasp_settings_number(draft->settings, "move-cost");
    g_autofree double *costs = g_new(double, (size_t)draft->n);
    for (int32_t facility = 0; facility < draft->n; facility++)
        costs[facility] = isnan(usual) ? 0 : usual;
    size_t column =
        (size_t)grasp_csv_find_column(grasp_sheet_csv(sheet), pairs->header, MOVE_COST_HEADINGS);
    for (size_t row = pairs->records.top; row < pairs->records.bottom; row++) {
        int32_t facility =
            grasp_names_find(facilities, grasp_sheet_cell(sheet, row, pairs->columns[0]));
        if (facility >= 0 && !grasp_sheet_is_blank(sheet, row, column))
            costs[facility] = grasp_sheet_number(sheet, row, column, "the cost of a move");
        if (facility >= 0 && costs[facility] < 0)
            return grasp_sheet_fail(sheet, row, column, "the cost of a move must be 0 or more");
    }
    for (size_t other = pairs->records.left; other < pairs->records.right; other++)
        if (other != column && other != pairs->columns[0] && other != pairs->columns[1] &&
            grasp_sheet_is_number(sheet, pairs->records.top, other))
            grasp_sheet_note(sheet,
                             "its column %zu is not used; costs of moves are headed 'move cost'",
                             other + 1);
    for (int32_t facility = 0; facility < grasp_names_count(facilities); facility++)
        if (!charge(draft, facility, costs[facility]))
            return FALSE;
    return !grasp_sheet_failed(sheet);
}

static gboolean check_limit(QapDraft *draft)
{
    double most = grasp_settings_number(draft->settings, "most-moves");
    int32_t misplaced = 0;
    for (int32_t i = 0; draft->forbidden && i < grasp_names_count(draft->layout->facilities); i++)
        misplaced +=
            draft->forbidden[(size_t)i * (size_t)draft->n + (size_t)draft->layout->today[i]];
    if (!(misplaced > most))
        return TRUE;
    return qap_refuse(draft, draft->name,
                      "most-moves is %d, but the rules alone move %d from today's layout; allow "
                      "more moves, or drop a rule",
                      (int)most, misplaced);
}

static gboolean do_without(QapDraft *draft)
{
    const char *needy = qap_part(draft, "most-moves") ? "most-moves" : "move-cost";
    return !qap_part(draft, needy) ||
           qap_refuse(draft, draft->name,
                      "%s needs today's layout; name its table with 'today' (in the place of "
                      "'start'), or fill a sheet Today",
                      needy);
}

gboolean qap_read_today(QapDraft *draft)
{
    g_autoptr(GraspSheet) sheet = qap_open_part(draft, "today", GRASP_TODAY_TITLES);
    if (!sheet)
        return !grasp_load_failed(draft->load) && do_without(draft);
    g_autofree int32_t *today = g_new(int32_t, (size_t)draft->n);
    g_auto(Placing) placing = placing_new(draft->layout, today);
    GraspPairs pairs;
    if (!placing_read_pairs(&placing, sheet, &pairs)) {
        pairs = (GraspPairs){.header = GRASP_NOWHERE};
        if (!read_numbers(&placing, sheet))
            return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                    "expected rows under the headings 'facility' and 'location'");
    } else if (pairs.records.top == pairs.records.bottom && !qap_part(draft, "today")) {
        return do_without(draft);
    }
    g_autofree char *cause = placing_finish(&placing);
    if (cause || grasp_sheet_failed(sheet))
        return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE, "%s", cause ? cause : "");
    draft->layout->today = g_steal_pointer(&today);
    return charge_moves(draft, sheet, &pairs) && check_limit(draft);
}
