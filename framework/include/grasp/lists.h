/* Solutions of GRASP_LISTS: items shared out among ordered lists, such as routes or machines.
 *
 * The lists stand one after another, each ended by GRASP_END. Four items in three lists, of which
 * the second is empty, might be {2, 0, GRASP_END, GRASP_END, 3, 1, GRASP_END}. */
#ifndef GRASP_LISTS_H
#define GRASP_LISTS_H

#include <grasp/api.h>

G_BEGIN_DECLS

#define GRASP_END (-2)

/* A view of one list. It borrows the items. */
typedef struct {
    const int32_t *items;
    int32_t count;
    int32_t index; /* which list it is, from 0 */
} GraspList;

/* Steps through the `lists` lists of a solution:
 *
 *     for (GraspList route = {0}; grasp_next_list(solution, lists, &route);)
 */
static inline gboolean grasp_next_list(const int32_t *solution, int32_t lists, GraspList *list)
{
    list->index = list->items ? list->index + 1 : 0;
    if (list->index >= lists)
        return FALSE;
    list->items = list->items ? list->items + list->count + 1 : solution;
    list->count = 0;
    while (list->items[list->count] != GRASP_END)
        list->count++;
    return TRUE;
}

G_END_DECLS

#endif
