#include "table/traffic.h"

#include "table/filling.h"
#include "table/listed.h"

#include <math.h>

void traffic_mirror(const GraspSheet *sheet, const GraspSettings *settings, Square *square)
{
    size_t n = (size_t)grasp_names_count(square->names);
    Filling filling = filling_survey(square);
    if (n > 1 && filling.fuller.nonzero == 0)
        grasp_sheet_note(sheet, "there is no flow between any two facilities");
    /* Three flows that fill a half may just be a round trip. */
    gboolean each_pair_once = n > 3 && filling.once == n * (n - 1) / 2;
    gboolean one_sided = filling_is_one_sided(filling);
    if (grasp_settings_is(settings, "mirror-flows", "on") && square->edges)
        listed_mirror(sheet, square, one_sided);
    else if (grasp_settings_is(settings, "mirror-flows", "on"))
        filling_mirror(square, one_sided);
    if (grasp_settings_is(settings, "mirror-flows", "on") ||
        grasp_settings_is(settings, "mirror-flows", "off"))
        return;
    if (((one_sided && filling.emptier.written == 0) || each_pair_once) && !square->from_list) {
        filling_mirror(square, FALSE);
        grasp_sheet_note(sheet,
                         "the half-filled matrix is read as symmetric, so each flow counts both "
                         "ways; mirror-flows = off counts it once");
    } else if (one_sided || (filling.one_way > 0 && filling.two_way == 0)) {
        grasp_sheet_note(sheet,
                         "each flow counts once, in the direction given; mirror-flows = on counts "
                         "it both ways");
    }
}

/* Whether two names differ by one letter, put in, left out or changed. Ward A is not Ward B. */
static gboolean look_alike(const char *first, const char *second)
{
    size_t same = 0;
    while (first[same] && g_ascii_tolower(first[same]) == g_ascii_tolower(second[same]))
        same++;
    const char *one = first + same;
    const char *other = second + same;
    if (same < 2 || !g_ascii_islower(first[same - 1]) || (*one && !g_ascii_islower(*one)) ||
        (*other && !g_ascii_islower(*other)))
        return FALSE;
    return (*one && g_str_equal(one + 1, other)) || (*other && g_str_equal(one, other + 1)) ||
           (*one && *other && g_str_equal(one + 1, other + 1));
}

/* It compares all pairs, so it looks only at as many names as people type. */
void traffic_note_look_alikes(const GraspSheet *sheet, const GraspNames *names)
{
    for (int32_t i = 0; i < MIN(grasp_names_count(names), MOST_NAMES_NEVER_LISTED); i++) {
        const char *name = grasp_names_at(names, i);
        if (*name == '#' && grasp_names_find(names, name + 1) >= 0) {
            sheet_warn(sheet, "'%s' is read as a facility; a comment has a blank after its #",
                       name);
            return;
        }
        for (int32_t j = 0; j < i; j++) {
            if (look_alike(grasp_names_at(names, j), grasp_names_at(names, i))) {
                grasp_sheet_note(sheet,
                                 "'%s' and '%s' are read as two facilities; is one misspelt?",
                                 grasp_names_at(names, j), grasp_names_at(names, i));
                return;
            }
        }
    }
}
