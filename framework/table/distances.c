/* Distances: what their blanks and a half-filled table mean. */
#include "table/filling.h"
#include "table/square_form.h"

#include <math.h>

static void mirror_distances(const GraspSheet *sheet, Square *square)
{
    Filling filling = filling_survey(square);
    gboolean half_filled = filling_is_one_sided(filling);
    if (half_filled || filling.one_way > 0)
        grasp_sheet_note(
            sheet, "a distance that is given one way only is read as the same both ways%s",
            half_filled && filling.emptier.written > 0 ? ", since one half is all zeros" : "");
    filling_mirror(square, half_filled);
}

/* Only the diagonal may be blank, and then is 0. */
static gboolean fill_blanks(const GraspSheet *sheet, Square *square, size_t n)
{
    for (size_t i = 0; i < n * n; i++) {
        if (isnan(square->entries[i]) && i / n != i % n)
            return sheet_fail(sheet, sheet->bottom,
                              "the distance between '%s' and '%s' is blank or missing both ways; "
                              "fill it in, with 0 if that is meant",
                              grasp_names_at(square->names, (int32_t)(i / n)),
                              grasp_names_at(square->names, (int32_t)(i % n)));
        square->entries[i] = isnan(square->entries[i]) ? 0 : square->entries[i];
    }
    return TRUE;
}

/* People write 0 or -1 for "not measured" or "no way", and a search would send its flows there. */
static void note_short_cut(const GraspSheet *sheet, const Square *square, size_t n)
{
    for (size_t i = 0; i < n * n; i++) {
        if (square->entries[i] > 0 || i / n == i % n)
            continue;
        char shown[GRASP_NUMBER_SIZE];
        grasp_sheet_note(sheet, "the distance from '%s' to '%s' is %s, and is taken as written",
                         grasp_names_at(square->names, (int32_t)(i / n)),
                         grasp_names_at(square->names, (int32_t)(i % n)),
                         grasp_format_number(shown, square->entries[i]));
        return;
    }
}

GraspMatrix *grasp_sheet_distances(const GraspSheet *sheet)
{
    g_auto(Square) square = {0};
    if (!square_read(sheet, &(SquareRequest){.measure = MEASURE_DISTANCE}, &square))
        return NULL;
    size_t n = (size_t)grasp_names_count(square.names);
    mirror_distances(sheet, &square);
    if (!fill_blanks(sheet, &square, n))
        return NULL;
    note_short_cut(sheet, &square, n);
    GraspMatrix matrix = {.names = g_steal_pointer(&square.names),
                          .entries = g_steal_pointer(&square.entries)};
    return g_memdup2(&matrix, sizeof matrix);
}
