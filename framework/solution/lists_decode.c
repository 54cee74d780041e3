/* From the written values, each with its list, to a valid solution of GRASP_LISTS. */
#include "solution/lists.h"

static WrittenValue *value_at(const Written *written, guint index)
{
    return &g_array_index(written->values, WrittenValue, index);
}

/* A file that counts from 0 has one 0, and lacks the highest item. */
static gboolean has_borders(const Written *written, int32_t *zeros)
{
    gboolean has_highest = FALSE;
    for (guint i = 0; i < written->values->len; i++) {
        *zeros += value_at(written, i)->number == 0;
        has_highest |= value_at(written, i)->number == written_size(written);
    }
    return *zeros > 1 || (*zeros == 1 && has_highest);
}

static gboolean is_inside_list(const Written *written, guint index)
{
    const WrittenValue *value = value_at(written, index);
    return index > 0 && index + 1 < written->values->len && value[-1].list == value->list &&
           value[1].list == value->list;
}

/* Zeros divide the field `solution` of our JSON, and are the depot in a route as others write it.
 */
static void remove_borders(Written *written, int32_t zeros)
{
    gboolean divides = written->division == UNDIVIDED;
    gboolean starts_at_depot =
        value_at(written, 0)->number == 0 && zeros != written->instance->shape.lists - 1;
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(WrittenValue));
    int32_t list = starts_at_depot ? -1 : 0;
    for (guint i = 0; i < written->values->len; i++) {
        WrittenValue value = written_at(written, i);
        list += value.number == 0;
        value.list = divides ? list : value.list;
        if (value.number != 0)
            g_array_append_val(kept, value);
        else if (!divides && is_inside_list(written, i))
            grasp_text_fail_at(written->text, value.line,
                               "there is a 0 inside a list; remove it, or start a new list there");
    }
    g_array_set_size(written->values, 0);
    g_array_append_vals(written->values, kept->data, kept->len);
    if (divides)
        written->division = DIVIDED_BY_MARKS;
    if (!written->saved)
        written_note(written, "0 is read as the border of a list, not as an item");
}

static void fail_for_missing(Written *written, int32_t number)
{
    if (written->skipped_line)
        grasp_text_fail_at(written->text, written->skipped_line,
                           "%d is in no list, and this line is read as a title; start a list with "
                           "a number, or with a label such as `Route #1:`",
                           number);
    else
        grasp_text_fail_at(written->text, 0,
                           "%d is in no list: there are %u items, but the instance has %d", number,
                           written->values->len, written_size(written));
}

/* Turns each number into its item, from 0. */
static void take_items(Written *written, int32_t base)
{
    int32_t items = written_size(written);
    g_autofree int32_t *members = g_new0(int32_t, (size_t)items);
    written_mark_members(written, base, members);
    for (int32_t item = 0; item < items && !grasp_text_failed(written->text); item++)
        if (!members[item])
            fail_for_missing(written, item + base);
    for (guint i = 0; i < written->values->len; i++)
        value_at(written, i)->number -= base;
}

static void close_gaps_between_lists(Written *written)
{
    int32_t list = -1, previous = -1;
    for (guint i = 0; i < written->values->len; i++) {
        WrittenValue *value = value_at(written, i);
        list += value->list != previous;
        previous = value->list;
        value->list = list;
    }
}

static void check_list_count(Written *written, gboolean are_alike)
{
    int32_t lists = written->instance->shape.lists, used = 0;
    int line = 0;
    for (guint i = 0; i < written->values->len; i++) {
        used = MAX(used, value_at(written, i)->list + 1);
        line = line || used <= lists ? line : value_at(written, i)->line;
    }
    if (used > lists)
        grasp_text_fail_at(written->text, line, "there are %d lists, but the instance has %d%s",
                           used, lists,
                           written->division == DIVIDED_BY_LINES
                               ? "; if a list takes several lines, put | between the lists"
                               : "");
    else if (used < lists && !are_alike && written->division != DIVIDED_BY_MARKS)
        grasp_text_fail_at(written->text, 0,
                           "the file gives %d of %d lists, and it matters which are empty; put | "
                           "between the lists, as in `3 1 | | 2`",
                           used, lists);
}

/* Labelled lists may come in any order. */
static void place_items(const Written *written, int32_t *solution)
{
    const GraspShape *shape = &written->instance->shape;
    g_autofree int32_t *next = g_new0(int32_t, (size_t)shape->lists + 1);
    for (guint i = 0; i < written->values->len; i++)
        next[value_at(written, i)->list + 1]++;
    for (int32_t list = 1; list <= shape->lists; list++) {
        next[list] += next[list - 1] + 1;
        solution[next[list] - 1] = GRASP_END;
    }
    for (guint i = 0; i < written->values->len; i++)
        solution[next[value_at(written, i)->list]++] = (int32_t)value_at(written, i)->number;
}

void written_decode_lists(Written *written, int32_t *solution)
{
    int32_t zeros = 0;
    if (has_borders(written, &zeros))
        remove_borders(written, zeros);
    take_items(written, written_find_base(written));
    gboolean are_alike = (written->instance->traits & GRASP_TRAIT_ALIKE) != 0;
    if (are_alike)
        close_gaps_between_lists(written);
    check_list_count(written, are_alike);
    if (!grasp_text_failed(written->text))
        place_items(written, solution);
}
