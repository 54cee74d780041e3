#include "check/shrink.h"

#include <string.h>

/* A longer solution is written as its differences from the plainest, of which this many show. */
#define MOST_WRITTEN 100

static int32_t plainest(const Checker *checker, int32_t entry)
{
    const Neighbourhood *shape = &checker->neighbourhood;
    if (shape->lists)
        return entry < checker_items(checker) ? entry : GRASP_END;
    return shape->encoding == GRASP_PERMUTATION ? entry : entry < shape->members;
}

static void simplify_permutation(int32_t *solution, int32_t length, int32_t start, int32_t end)
{
    g_autofree int32_t *positions = g_new(int32_t, (size_t)length);
    for (int32_t entry = 0; entry < length; entry++)
        positions[solution[entry]] = entry;
    for (int32_t entry = start; entry < end; entry++) {
        positions[solution[entry]] = positions[entry];
        move_apply((GraspMove){GRASP_MOVE_SWAP, entry, positions[entry]}, solution);
    }
}

/* The ends are numbered as further items, those that are in place by their positions. */
static void simplify_lists(const Checker *checker, int32_t *solution, int32_t start, int32_t end)
{
    int32_t items = checker_items(checker);
    for (int32_t entry = items, stray = 0; entry < checker->length; entry++) {
        while (solution[entry] != GRASP_END && solution[stray] != GRASP_END)
            stray++;
        solution[solution[entry] == GRASP_END ? entry : stray] = entry;
    }
    simplify_permutation(solution, checker->length, start, end);
    for (int32_t entry = 0; entry < checker->length; entry++)
        solution[entry] = solution[entry] < items ? solution[entry] : GRASP_END;
}

/* In a subset of fixed size, each entry that is out of place has a partner on the other side. */
static void simplify_values(const Checker *checker, int32_t *solution, int32_t start, int32_t end)
{
    int32_t members = checker->neighbourhood.members, partners[2] = {0, members};
    for (int32_t entry = start; entry < end; entry++) {
        int32_t value = plainest(checker, entry);
        if (members && solution[entry] != value) {
            while (solution[partners[value]] != value)
                partners[value]++;
            solution[partners[value]] = !value;
        }
        solution[entry] = value;
    }
}

void shrink_solution(Checker *checker, int32_t *solution, StillFails still_fails,
                     void *failing_case)
{
    double deadline = thread_seconds() + SECONDS_FOR_SHRINKING;
    int32_t length = checker->length;
    g_autofree int32_t *kept = g_memdup2(solution, checker->bytes);
    for (int32_t stretch = length; stretch > 0; stretch /= 2)
        for (int32_t start = 0, end; start < length && thread_seconds() < deadline; start = end) {
            end = start + MIN(stretch, length - start);
            if (checker->neighbourhood.encoding == GRASP_PERMUTATION)
                simplify_permutation(solution, length, start, end);
            else if (checker->neighbourhood.lists)
                simplify_lists(checker, solution, start, end);
            else
                simplify_values(checker, solution, start, end);
            if (memcmp(solution, kept, checker->bytes) == 0)
                continue;
            if (still_fails(checker, failing_case))
                memcpy(kept, solution, checker->bytes);
            else
                memcpy(solution, kept, checker->bytes);
        }
}

static gboolean try_lowering(Checker *checker, int32_t *one, int32_t *other, int32_t by,
                             StillFails still_fails, void *failing_case)
{
    int32_t kept = *one, other_kept = *other;
    if (kept < by || other_kept < by)
        return FALSE;
    *one = kept - by;
    *other = other_kept - by;
    if (still_fails(checker, failing_case))
        return TRUE;
    *one = kept;
    *other = other_kept;
    return FALSE;
}

void shrink_numbers(Checker *checker, int32_t *const *numbers, int count, StillFails still_fails,
                    void *failing_case)
{
    double deadline = thread_seconds() + SECONDS_FOR_SHRINKING / 2;
    for (int32_t by = checker->length; by > 0 && thread_seconds() < deadline;) {
        gboolean has_lowered = FALSE;
        for (int one = 0; one < count; one++)
            for (int other = count - 1; other >= one; other--)
                has_lowered |= try_lowering(checker, numbers[one], numbers[other], by, still_fails,
                                            failing_case);
        by = has_lowered ? by : by / 2;
    }
}

void example_add(GString *example, const char *format, ...)
{
    if (example->len)
        g_string_append_c(example, '\n');
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(example, format, arguments);
    va_end(arguments);
}

static void append_value(GString *example, int32_t value, gboolean has_ends)
{
    if (has_ends && value == GRASP_END)
        g_string_append(example, "END");
    else
        g_string_append_printf(example, "%d", value);
}

void example_append_values(GString *example, const int32_t *values, int32_t count,
                           gboolean has_ends)
{
    g_string_append_c(example, '{');
    for (int32_t i = 0; i < MIN(count, MOST_WRITTEN); i++)
        append_value(g_string_append(example, i ? ", " : ""), values[i], has_ends);
    if (count > MOST_WRITTEN)
        g_string_append_printf(example, " and %d more", count - MOST_WRITTEN);
    g_string_append_c(example, '}');
}

static void add_differences(GString *example, const Checker *checker, const int32_t *solution)
{
    if (checker->neighbourhood.encoding == GRASP_PERMUTATION)
        g_string_append(example, "entry i holds i");
    else if (checker->neighbourhood.lists)
        g_string_append_printf(example, "entry i holds i below %d and END from there on",
                               checker_items(checker));
    else if (checker->neighbourhood.members)
        g_string_append_printf(example, "the first %d entries hold 1 and the rest 0",
                               checker->neighbourhood.members);
    else
        g_string_append(example, "every entry holds 0");
    int32_t count = 0;
    for (int32_t entry = 0; entry < checker->length; entry++)
        if (solution[entry] != plainest(checker, entry) && count++ < MOST_WRITTEN) {
            g_string_append_printf(example, ", %s[%d] = ", count == 1 ? "but " : "", entry);
            append_value(example, solution[entry], checker->neighbourhood.lists > 0);
        }
    if (count > MOST_WRITTEN)
        g_string_append_printf(example, " and %d more; a smaller instance will show all",
                               count - MOST_WRITTEN);
}

void example_add_solution(GString *example, const Checker *checker, const char *name,
                          const int32_t *solution)
{
    example_add(example, "%s: ", name);
    if (checker->length > MOST_WRITTEN)
        add_differences(example, checker, solution);
    else
        example_append_values(example, solution, checker->length, checker->neighbourhood.lists > 0);
}

void example_add_list(GString *example, const Checker *checker, GraspList list)
{
    if (checker->neighbourhood.lists)
        example_add(example, "list %d: ", list.index);
    else
        example_add(example, "list: ");
    example_append_values(example, list.items, list.count, FALSE);
}
