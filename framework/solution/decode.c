/* From the written values to a valid solution of the instance's encoding. */
#include "solution/lists.h"

#include <math.h>
#include <string.h>

static gboolean contains(const Written *written, double number)
{
    for (size_t i = 0; i < written->values->len; i++)
        if (written_at(written, i).number == number)
            return TRUE;
    return FALSE;
}

static gboolean holds_only(const Written *written, double one, double other)
{
    for (size_t i = 0; i < written->values->len; i++)
        if (written_at(written, i).number != one && written_at(written, i).number != other)
            return FALSE;
    return TRUE;
}

int32_t written_find_base(Written *written)
{
    if (!contains(written, 0))
        return 1;
    written_note(written, "the file is 0-based: its values count from 0, not from 1");
    return 0;
}

/* Value `index` counted from 0, if it is one of `count` from `base` on; else 0, with an error. */
static int32_t take(Written *written, size_t index, int32_t base, int32_t count)
{
    WrittenValue value = written_at(written, index);
    double number = value.number - base;
    if (number >= 0 && number < count && number == floor(number))
        return (int32_t)number;
    char shown[GRASP_NUMBER_SIZE];
    grasp_text_fail_at(written->text, value.line, "%s is not a whole number from %d to %d%s",
                       grasp_format_number(shown, value.number), base, count - 1 + base,
                       base == 0 ? " (the file has a 0, so it counts from there)" : "");
    return 0;
}

void written_mark_members(Written *written, int32_t base, int32_t *members)
{
    int32_t length = written_size(written);
    for (size_t i = 0; i < written->values->len && !grasp_text_failed(written->text); i++) {
        int32_t member = take(written, i, base, length);
        if (members[member]++ > 0)
            grasp_text_fail_at(written->text, written_at(written, i).line,
                               "%d is there twice; each number may come only once", member + base);
    }
}

static gboolean costs_as_stated(const Written *written, const int32_t *solution)
{
    double cost = grasp_instance_cost(written->instance, solution);
    /* A whole cost is exact, and any other may have been printed with fewer digits. */
    double tolerance = cost == floor(cost) ? 0 : 1e-9 * fabs(cost);
    return fabs(cost - written->stated_cost) <= tolerance;
}

/* Takes another reading if only that one has the cost that the file states. */
static gboolean prefer(const Written *written, int32_t *solution, const int32_t *other)
{
    if (written->saved || isnan(written->stated_cost) || costs_as_stated(written, solution) ||
        !costs_as_stated(written, other))
        return FALSE;
    memcpy(solution, other, (size_t)written->instance->shape.length * sizeof *solution);
    return TRUE;
}

static void prefer_from_zero(Written *written, int32_t *solution, const int32_t *from_zero)
{
    if (prefer(written, solution, from_zero))
        written_note(written, "the file is read as 0-based, which gives the cost that it states");
}

static void decode_permutation(Written *written, int32_t *solution)
{
    int32_t length = written->instance->shape.length;
    int32_t base = written_find_base(written);
    g_autofree int32_t *inverse = g_new0(int32_t, (size_t)length);
    written_mark_members(written, base, inverse);
    if (grasp_text_failed(written->text))
        return;
    for (int32_t i = 0; i < length; i++) {
        solution[i] = take(written, (size_t)i, base, length);
        inverse[solution[i]] = i;
    }
    if (prefer(written, solution, inverse))
        written_note(written, "the file holds the inverse permutation: it is read the other way "
                              "round, which gives the cost that it states");
}

static void decode_labels(Written *written, int32_t *solution)
{
    const GraspShape *shape = &written->instance->shape;
    size_t length = (size_t)shape->length;
    if (shape->labels == 2 && contains(written, -1) && holds_only(written, -1, 1)) {
        written_note(written, "1 is read as the first label, and -1 as the second");
        for (size_t i = 0; i < length; i++)
            solution[i] = written_at(written, i).number < 0;
        return;
    }
    int32_t base = written_find_base(written);
    for (size_t i = 0; i < length; i++)
        solution[i] = take(written, i, base, shape->labels);
    if (grasp_text_failed(written->text) || base == 0 || contains(written, shape->labels))
        return;
    g_autofree int32_t *from_zero = g_new(int32_t, length);
    for (size_t i = 0; i < length; i++)
        from_zero[i] = solution[i] + 1;
    prefer_from_zero(written, solution, from_zero);
}

static void decode_members(Written *written, int32_t *solution)
{
    int32_t length = written->instance->shape.length;
    int32_t base = written_find_base(written);
    written_mark_members(written, base, solution);
    int32_t wanted = written->instance->shape.members;
    if (grasp_text_failed(written->text) || base == 0 || solution[length - 1] ||
        (wanted > 0 && (guint)wanted != written->values->len))
        return;
    g_autofree int32_t *from_zero = g_new0(int32_t, (size_t)length);
    memcpy(from_zero + 1, solution, (size_t)(length - 1) * sizeof *solution);
    prefer_from_zero(written, solution, from_zero);
}

static void decode_subset(Written *written, int32_t *solution)
{
    const GraspShape *shape = &written->instance->shape;
    if (!written->saved && written->values->len == (guint)shape->length &&
        holds_only(written, 0, 1)) {
        written_note(written, "the values are read as 1 for each member and 0 for the rest");
        for (int32_t i = 0; i < shape->length; i++)
            solution[i] = take(written, (size_t)i, 0, 2);
    } else if (written->values->len > 2 && holds_only(written, 0, 1)) {
        grasp_text_fail_at(written->text, 0, "there are %u zeros and ones, but %d items",
                           written->values->len, shape->length);
    } else {
        decode_members(written, solution);
    }
    int32_t members = 0;
    for (int32_t i = 0; i < shape->length; i++)
        members += solution[i];
    if (shape->members > 0 && members != shape->members)
        grasp_text_fail_at(written->text, 0, "there are %d members, but a solution has %d", members,
                           shape->members);
}

/* Published costs that are not whole are rounded to a few decimals. */
static gboolean rounds_to(double cost, double stated)
{
    if (cost == floor(cost) || stated == floor(stated))
        return FALSE;
    double scale = 10;
    while (scale < 1e9 && round(stated * scale) / scale != stated)
        scale *= 10;
    return round(cost * scale) / scale == stated;
}

void written_check_cost(Written *written, const int32_t *solution)
{
    if (grasp_text_failed(written->text) || isnan(written->stated_cost) ||
        costs_as_stated(written, solution))
        return;
    double cost = grasp_instance_cost(written->instance, solution);
    char stated[GRASP_NUMBER_SIZE];
    char found[GRASP_NUMBER_SIZE];
    if (!rounds_to(cost, written->stated_cost))
        written_note(written, "the file states a wrong cost: %s, where its solution costs %s",
                     grasp_format_number(stated, written->stated_cost),
                     grasp_format_number(found, cost));
}

void written_decode(Written *written, int32_t *solution)
{
    const GraspInstance *instance = written->instance;
    GraspEncoding encoding = instance->problem->encoding;
    memset(solution, 0, (size_t)instance->shape.length * sizeof *solution);
    if (encoding != GRASP_SUBSET && encoding != GRASP_LISTS &&
        written->values->len != (guint)instance->shape.length)
        grasp_text_fail_at(written->text, 0,
                           "there are %u values, but a solution of this instance has %d",
                           written->values->len, instance->shape.length);
    if (grasp_text_failed(written->text))
        return;
    if (encoding == GRASP_PERMUTATION)
        decode_permutation(written, solution);
    else if (encoding == GRASP_LABELS)
        decode_labels(written, solution);
    else if (encoding == GRASP_LISTS)
        written_decode_lists(written, solution);
    else
        decode_subset(written, solution);
    written_check_cost(written, solution);
}
