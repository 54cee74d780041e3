/* Reads a solution file: a result of ours, the problem's own words, or bare numbers. */
#include "solution/lists.h"
#include "text/open.h"
#include "text/text_private.h"

#include <math.h>

static gboolean read_in_problems_words(const GraspInstance *instance, GraspText *text,
                                       int32_t *solution)
{
    const GraspProblem *problem = instance->problem;
    if (problem->read_solution && problem->read_solution(instance->data, text, solution))
        return TRUE;
    grasp_text_rewind(text);
    return FALSE;
}

static void check_cost_line(Written *written, const int32_t *solution)
{
    written_take_cost_line(written);
    if (!grasp_text_failed(written->text) && grasp_instance_is_valid(written->instance, solution))
        written_check_cost(written, solution);
}

static void read_any_form(Written *written, int32_t *solution)
{
    gboolean found = written_from_result(written) || written_from_run_table(written);
    if (!written->saved) {
        /* The word "solution" alone may have been a title, so the problem comes first. */
        grasp_text_rewind(written->text);
        g_array_set_size(written->values, 0);
        gboolean has_lists = written->instance->problem->encoding == GRASP_LISTS;
        if (read_in_problems_words(written->instance, written->text, solution)) {
            /* Elsewhere a line such as `Cost 3` may give the place of an item with that name. */
            if (has_lists)
                check_cost_line(written, solution);
            return;
        }
        if (!found || !written_from_result(written))
            (has_lists ? written_from_lists : written_from_numbers)(written);
        if (!has_lists)
            written_take_header(written);
    }
    written_decode(written, solution);
}

int32_t *grasp_instance_read_solution(const GraspInstance *instance, const char *path,
                                      char ***notes, GError **error)
{
    if (notes)
        *notes = NULL;
    g_autoptr(GraspText) text = text_open_titled(path, "solution|start|" GRASP_TODAY_TITLES, error);
    if (!text)
        return NULL;
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(WrittenValue));
    g_autoptr(GPtrArray) found_notes = g_ptr_array_new_with_free_func(g_free);
    Written written = {instance, text, values, NAN, FALSE, found_notes, UNDIVIDED, 0};
    g_autofree int32_t *solution = g_new0(int32_t, (size_t)instance->shape.length);
    read_any_form(&written, solution);
    text_consume(text);
    if (!grasp_text_finish(text, error))
        return NULL;
    if (!grasp_instance_is_valid(instance, solution)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_FAULT,
                    "%s: the read_solution callback of '%s' gave no valid solution", path,
                    instance->problem->name);
        return NULL;
    }
    g_ptr_array_add(found_notes, NULL);
    if (notes)
        *notes = g_strdupv((char **)found_notes->pdata);
    return g_steal_pointer(&solution);
}
