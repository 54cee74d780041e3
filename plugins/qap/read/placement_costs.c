/* What each facility costs at each location. */
#include "read/parts.h"

#include <math.h>

gboolean qap_read_placement_costs(QapDraft *draft)
{
    g_autoptr(GraspSheet) sheet =
        qap_open_part(draft, "placement-costs", "placementcosts|placementcost");
    if (!sheet)
        return !grasp_load_failed(draft->load);
    if (draft->linear)
        return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                "the instance has placement costs already");
    if (!qap_may_have_matrices(draft, "placement costs"))
        return FALSE;
    const QapLayout *layout = draft->layout;
    GraspSide sides[2];
    qap_layout_sides(layout, sides);
    g_autofree double *costs = grasp_sheet_costs(sheet, sides);
    if (!costs)
        return FALSE;
    size_t facilities = (size_t)grasp_names_count(layout->facilities);
    size_t locations = (size_t)grasp_names_count(layout->locations);
    size_t blanks = 0;
    for (size_t i = 0; i < facilities * locations; i++) {
        blanks += isnan(costs[i]) ? 1 : 0;
        costs[i] = isnan(costs[i]) ? 0 : costs[i];
    }
    if (blanks == facilities * locations && !qap_part(draft, "placement-costs"))
        return TRUE;
    if (blanks > 0)
        grasp_sheet_note(
            sheet, "placements without a cost (%zu of %zu) are read as free, not as forbidden",
            blanks, facilities * locations);
    size_t n = (size_t)draft->n;
    draft->linear = qap_new_matrix(draft, sizeof(double));
    for (size_t facility = 0; draft->linear && facility < facilities; facility++)
        for (size_t seat = 0; seat < n; seat++)
            draft->linear[facility * n + seat] =
                costs[facility * locations + (size_t)layout->location_of[seat]];
    return draft->linear != NULL;
}
