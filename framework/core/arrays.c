/* An instance whose numbers are in memory already. */
#include "core/instance.h"

#include <inttypes.h>
#include <string.h>

enum { LANES = 4 };

/* SHA-256 would take longer than the load, so the checksum covers this digest of the values. Each
 * step can be undone, so two arrays that differ in one entry never share it. */
static void append_digest(GString *text, const GraspArray *array)
{
    uint64_t lanes[LANES] = {0};
    for (size_t i = 0, count = array->rows * array->columns; i < count; i += LANES) {
        uint64_t words[LANES] = {0};
        if (count - i >= LANES)
            memcpy(words, array->values + i, sizeof words);
        else
            memcpy(words, array->values + i, (count - i) * sizeof *words);
#pragma GCC unroll 4
        for (size_t lane = 0; lane < LANES; lane++) {
            uint64_t mixed = (lanes[lane] ^ words[lane] ^ words[lane] >> 32) * 0x9e3779b97f4a7c15U;
            lanes[lane] = mixed ^ mixed >> 29;
        }
    }
    g_string_append_printf(text, "# %s %zu %zu", array->name, array->rows, array->columns);
    for (size_t lane = 0; lane < LANES; lane++)
        g_string_append_printf(text, " %" PRIx64, lanes[lane]);
    g_string_append_c(text, '\n');
}

static gboolean check_name(const GraspProblem *problem, const char *name, GError **error)
{
    for (const GraspSetting *row = problem->settings; row && row->name; row++)
        if (row->flags & GRASP_SETTING_ARRAY && g_str_equal(row->name, name))
            return TRUE;
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SETTING,
                "%s: the problem '%s' takes no array for this; give one value, or a file's path",
                name, problem->name);
    return FALSE;
}

GraspInstance *grasp_instance_from_arrays(const GraspRegistry *registry,
                                          const GraspProblem *problem, const GraspArray *arrays,
                                          const GraspSettings *settings, GError **error)
{
    g_autoptr(GString) digests = g_string_new("#\n");
    for (const GraspArray *array = arrays; array->name; array++) {
        if (!check_name(problem, array->name, error))
            return NULL;
        append_digest(digests, array);
    }
    g_autoptr(GraspText) text = grasp_text_new("the arrays", digests->str, digests->len, error);
    return text ? instance_make(registry, problem, text, arrays, settings, error) : NULL;
}
