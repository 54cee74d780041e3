#include "builtin/shelves/shelves.h"

#include "builtin/shelves/divided.h"
#include "builtin/walk/layout.h"

#include <string.h>

gboolean shelves_init(Shelves *shelves, Walk *walk, const Survey *survey)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    *shelves = (Shelves){.walk = walk, .is_divided = survey->dividers.lists > 0};
    if (!neighbourhood->lists && !walk->rungs.insertion && !shelves->is_divided)
        return TRUE;
    size_t count = (size_t)MAX(neighbourhood->lists + survey->dividers.lists, 1),
           length = (size_t)neighbourhood->length;
    shelves->shelves = g_try_new0(Shelf, count);
    shelves->values = g_try_new0(double, count);
    shelves->violations = g_try_new0(double, count);
    shelves->touched = g_try_new(int32_t, count);
    shelves->shelf_of = g_try_new(int32_t, length);
    shelves->loose = g_try_new(int32_t, length);
    shelves->saved = g_try_new(int32_t, length);
    shelves->keys = g_try_new(double, length);
    shelves->lists = g_try_new(int32_t, length + 1);
    shelves->count = shelves->shelves ? (int32_t)count : 0;
    shelves->items = neighbourhood->length - neighbourhood->lists;
    gboolean has_room = shelves->shelves != NULL;
    for (size_t i = 0; has_room && i < count; i++) {
        size_t room = 2 * (length / count) + 2;
        shelves->shelves[i] =
            (Shelf){.items = g_try_new(int32_t, room), .room = (int32_t)MIN(room, length)};
        has_room = shelves->shelves[i].items != NULL;
    }
    return has_room && shelves->values && shelves->violations && shelves->touched &&
           shelves->shelf_of && shelves->loose && shelves->saved && shelves->keys && shelves->lists;
}

void shelves_clear(Shelves *shelves)
{
    for (int32_t index = 0; index < shelves->count; index++)
        g_free(shelves->shelves[index].items);
    g_free(shelves->shelves);
    g_free(shelves->values);
    g_free(shelves->violations);
    g_free(shelves->touched);
    g_free(shelves->shelf_of);
    g_free(shelves->loose);
    g_free(shelves->saved);
    g_free(shelves->keys);
    g_free(shelves->lists);
    *shelves = (Shelves){.walk = shelves->walk};
}

gboolean shelves_can_price(const Shelves *shelves)
{
    const Walk *walk = shelves->walk;
    gboolean has_kinds = walk->neighbourhood.kind_count > 0 || walk->neighbourhood.has_segments;
    return shelves->count > 0 && has_kinds &&
           (walk->rungs.insertion || shelves_know_values(shelves));
}

static void append(Shelves *shelves, int32_t index, int32_t item)
{
    Shelf *shelf = &shelves->shelves[index];
    if (shelf->count == shelf->room) {
        shelf->room = MIN(2 * shelf->room, shelves->items);
        shelf->items = g_renew(int32_t, shelf->items, (size_t)shelf->room);
    }
    shelf->items[shelf->count++] = item;
    shelf->bulk += shelves_bulk(shelves, item);
    shelves->shelf_of[item] = index;
}

const int32_t *shelves_view(Shelves *shelves, const int32_t *solution)
{
    if (!shelves->is_divided)
        return solution;
    divided_to_lists(shelves->walk, solution, shelves->lists);
    return shelves->lists;
}

int32_t shelves_draw_item(const Shelves *shelves)
{
    const Dividers *dividers = &shelves->walk->survey->dividers;
    int32_t item =
        grasp_random_below(shelves->walk->step->random, MAX(shelves->items - dividers->count, 1));
    return item < dividers->first ? item : item + dividers->count;
}

void shelves_load(Shelves *shelves, const int32_t *solution)
{
    shelves->loose_count = shelves->touched_count = shelves->saved_count = 0;
    shelves->crest = INFINITY;
    shelves->may_overload = FALSE;
    for (Shelf *shelf = shelves->shelves; shelf < shelves->shelves + shelves->count; shelf++)
        *shelf = (Shelf){.items = shelf->items, .room = shelf->room, .saved_at = GRASP_UNSET};
    for (int32_t item = 0; item < shelves->items; item++) {
        shelves->shelf_of[item] = GRASP_UNSET;
        if (!solution && !dividers_hold(&shelves->walk->survey->dividers, item))
            shelves->loose[shelves->loose_count++] = item;
    }
    solution = solution ? shelves_view(shelves, solution) : NULL;
    for (int32_t i = 0, index = 0; solution && i < shelves->walk->neighbourhood.length; i++)
        if (solution[i] == GRASP_END)
            index++;
        else
            append(shelves, index, solution[i]);
    walk_spend(shelves->walk, shelves->items);
}

void shelves_store(const Shelves *shelves, int32_t *solution)
{
    for (const Shelf *shelf = shelves->shelves; shelf < shelves->shelves + shelves->count;
         shelf++) {
        memcpy(solution, shelf->items, (size_t)shelf->count * sizeof *solution);
        solution += shelf->count;
        int32_t end = shelves->is_divided
                          ? divided_end(shelves->walk, (int32_t)(shelf - shelves->shelves))
                          : GRASP_END;
        if (shelves_are_lists(shelves) && end != GRASP_UNSET)
            *solution++ = end;
    }
}

int32_t shelves_position(const Shelves *shelves, int32_t item)
{
    const int32_t *items = shelves->shelves[shelves->shelf_of[item]].items;
    int32_t position = 0;
    while (items[position] != item)
        position++;
    return position;
}

static Shelf *touch(Shelves *shelves, int32_t index)
{
    Shelf *shelf = &shelves->shelves[index];
    if (shelf->saved_at == GRASP_UNSET) {
        shelves->touched[shelves->touched_count++] = index;
        shelf->saved_at = shelves->saved_count;
        shelf->saved_count = shelf->count;
        shelf->saved_value = shelves->values[index];
        shelf->saved_violation = shelves->violations[index];
        memcpy(shelves->saved + shelf->saved_at, shelf->items,
               (size_t)shelf->count * sizeof(int32_t));
        shelves->saved_count += shelf->count;
    }
    shelf->is_measured = FALSE;
    walk_spend(shelves->walk, TICKS_OF_MOVE);
    return shelf;
}

void shelves_take(Shelves *shelves, int32_t index, int32_t first, int32_t count)
{
    Shelf *shelf = touch(shelves, index);
    for (int32_t i = first; i < first + count; i++) {
        shelves->loose[shelves->loose_count++] = shelf->items[i];
        shelves->shelf_of[shelf->items[i]] = GRASP_UNSET;
        shelf->bulk -= shelves_bulk(shelves, shelf->items[i]);
    }
    shelf->count -= count;
    memmove(shelf->items + first, shelf->items + first + count,
            (size_t)(shelf->count - first) * sizeof(int32_t));
}

void shelves_put(Shelves *shelves, int32_t index, int32_t place, int32_t item)
{
    Shelf *shelf = touch(shelves, index);
    append(shelves, index, item);
    memmove(shelf->items + place + 1, shelf->items + place,
            (size_t)(shelf->count - 1 - place) * sizeof item);
    shelf->items[place] = item;
}

void shelves_commit(Shelves *shelves)
{
    while (shelves->touched_count > 0)
        shelves->shelves[shelves->touched[--shelves->touched_count]].saved_at = GRASP_UNSET;
    shelves->saved_count = 0;
}

/* Every shelf was measured before the change. */
void shelves_revert(Shelves *shelves)
{
    for (int32_t i = 0; i < shelves->touched_count; i++) {
        int32_t index = shelves->touched[i];
        Shelf *shelf = &shelves->shelves[index];
        shelf->count = 0;
        shelf->bulk = 0;
        for (int32_t j = 0; j < shelf->saved_count; j++)
            append(shelves, index, shelves->saved[shelf->saved_at + j]);
        shelves->values[index] = shelf->saved_value;
        shelves->violations[index] = shelf->saved_violation;
        shelf->is_measured = TRUE;
    }
    shelves_commit(shelves);
}

void shelves_measure(Shelves *shelves, int32_t index)
{
    Walk *walk = shelves->walk;
    if (shelves->shelves[index].is_measured)
        return;
    shelves->shelves[index].is_measured = TRUE;
    if (shelves->is_divided) {
        shelves->values[index] = divided_value(walk, shelves_list(shelves, index));
        shelves->violations[index] = divided_violation(shelves, index, 0);
    }
    if (walk->rungs.list_cost)
        shelves->values[index] = layout_list_value(walk, shelves_list(shelves, index));
    if (walk->rungs.list_violation)
        shelves->violations[index] = layout_list_violation(walk, shelves_list(shelves, index));
}
