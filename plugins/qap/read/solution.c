/* Reads a layout that is written in names, or that leaves out the empty seats. */
#include "qap.h"
#include "read/placing.h"

static gboolean read_pairs(Placing *placing, GraspText *text)
{
    g_autoptr(GraspSheet) sheet = grasp_sheet_read(NULL, text);
    return sheet && placing_read_pairs(placing, sheet, &(GraspPairs){0});
}

/* Numbers are places in the order of the locations. Where each is also the name of a location, and
 * one of another than that in its place, they could be meant either way. */
static gboolean could_be_names(const GraspNames *locations, GraspText *text, int32_t count)
{
    g_autofree double *numbers = grasp_text_numbers(text, "a location", (size_t)count);
    double base =
        count == grasp_names_count(locations) && grasp_names_find(locations, "0") >= 0 ? 0 : 1;
    gboolean differs = FALSE;
    for (int32_t i = 0; numbers && i < count; i++) {
        char name[GRASP_NUMBER_SIZE];
        int32_t named = grasp_names_find(locations, grasp_format_number(name, numbers[i]));
        if (named < 0)
            return FALSE;
        differs |= named != numbers[i] - base;
    }
    return differs;
}

/* With spare locations, a number for each real facility is a whole solution. Without them the
 * library reads the numbers. */
static gboolean read_vector(Placing *placing, GraspText *text, int32_t n)
{
    int32_t count = grasp_names_count(placing->layout->facilities);
    grasp_text_rewind(text);
    if (grasp_text_values_left(text) != (size_t)count)
        return FALSE;
    gboolean ambiguous = could_be_names(placing->layout->locations, text, count);
    grasp_text_rewind(text);
    if (ambiguous)
        grasp_text_fail_at(text, 0,
                           "each number could be the name of a location or its place in their "
                           "order; write a facility and a location in each row");
    for (int32_t facility = 0; facility < count && count < n; facility++) {
        int32_t seat = grasp_text_integer(text, "the number of a location", 1, n) - 1;
        g_autofree char *cause = placing_put(placing, facility, seat);
        if (cause)
            grasp_text_fail(text, "%s", cause);
    }
    return ambiguous || count < n;
}

gboolean qap_read_solution(const void *data, GraspText *text, int32_t *place)
{
    const Qap *qap = data;
    g_auto(Placing) placing = placing_new(qap->layout, place);
    if (!read_pairs(&placing, text) && !read_vector(&placing, text, qap->matrices.n)) {
        grasp_text_rewind(text);
        return FALSE;
    }
    g_autofree char *cause = placing_finish(&placing);
    if (cause)
        grasp_text_fail_at(text, 0, "%s", cause);
    return TRUE;
}
