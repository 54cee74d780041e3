#include "builtin/walk/sources.h"

#include "builtin/candidates.h"

/* A learnt focus holds a share of the entries, and some of them are there by chance. */
#define FOCUS_SHARE 0.16
#define SMALLEST_FOCUS 24
#define LARGEST_FOCUS 96
#define CHANCE_ENTRIES 6
#define FADE 0.99F

static void add(Sources *sources, GraspMoveKind kind, Span span)
{
    sources->list[sources->count++] = (Source){kind, span};
}

/* A segment is judged by links, or tried on the plain functions, so every problem can take one. */
static void add_kinds(Sources *sources, const Walk *walk, Span span)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    for (int i = 0; i < neighbourhood->kind_count; i++)
        add(sources, neighbourhood->kinds[i], span);
    if (neighbourhood->has_segments || (span == SPAN_NEAR && walk->survey->links.is_exact))
        add(sources, GRASP_MOVE_SEGMENT, span);
}

Sources sources_to_descend(const Walk *walk, gboolean trusting)
{
    Sources sources = {0};
    Span narrow = survey_trusts_near(walk->survey) ? SPAN_NEAR
                  : walk->rungs.focus              ? SPAN_FOCUS
                                                   : SPAN_ALL;
    add_kinds(&sources, walk, trusting ? narrow : SPAN_ALL);
    if (walk->neighbourhood.has_own)
        add(&sources, GRASP_MOVE_OWN, SPAN_ALL);
    return sources;
}

static void add_order(Sources *sources, const Walk *walk)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    if (walk->survey->near.width)
        add_kinds(sources, walk, SPAN_NEAR);
    gboolean trusts = survey_trusts_near(walk->survey);
    for (int i = 0; i < neighbourhood->kind_count + neighbourhood->has_segments; i++) {
        GraspMoveKind kind =
            i < neighbourhood->kind_count ? neighbourhood->kinds[i] : GRASP_MOVE_SEGMENT;
        gboolean scans = walk_scans(walk, kind) && !trusts;
        add(sources, kind, scans ? SPAN_ALL : SPAN_SOME);
        if (!scans && !trusts && kind != GRASP_MOVE_TAILS)
            add(sources, kind, SPAN_CLOSE);
    }
}

Sources sources_to_sample(const Walk *walk)
{
    Sources sources = {0};
    if (walk_is_ordered(walk)) {
        add_order(&sources, walk);
    } else {
        if (focus_exists(walk))
            add_kinds(&sources, walk, SPAN_FOCUS);
        if (!walk->rungs.focus)
            add_kinds(&sources, walk, SPAN_ALL);
    }
    if (walk->neighbourhood.has_own)
        add(&sources, GRASP_MOVE_OWN, SPAN_ALL);
    return sources;
}

gboolean focus_exists(const Walk *walk)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    if (walk->rungs.focus)
        return TRUE;
    return neighbourhood->encoding == GRASP_SUBSET && neighbourhood->length > 2 * SMALLEST_FOCUS &&
           neighbourhood->kind_count > 0 &&
           neighbourhood->kinds[neighbourhood->kind_count - 1] == GRASP_MOVE_EXCHANGE;
}

static void learn_focus(Walk *walk, float *activity)
{
    int32_t length = walk->neighbourhood.length;
    int32_t size = CLAMP((int32_t)(FOCUS_SHARE * length), SMALLEST_FOCUS, LARGEST_FOCUS);
    double *marks = walk->deltas, *ranked = walk->deltas + length;
    for (int32_t entry = 0; entry < length; entry++) {
        double luck = grasp_random_unit(walk->step->random);
        activity[entry] = activity[entry] > 1e-6F ? FADE * activity[entry] : 0;
        marks[entry] =
            luck * length < CHANCE_ENTRIES ? -INFINITY : -luck * (activity[entry] + 1e-7);
        ranked[entry] = marks[entry];
    }
    double bar = value_of_rank(ranked, length, size - 1);
    walk->focus_count = 0;
    for (int32_t entry = 0; entry < length; entry++)
        if (marks[entry] <= bar)
            walk->focus[walk->focus_count++] = entry;
    walk->scanned.kind = 0;
    walk_spend(walk, 12 * (int64_t)length);
}

void focus_renew(Walk *walk, float *activity)
{
    if (walk->rungs.focus) {
        int32_t count = walk->rungs.focus(walk->asked, walk->focus);
        walk->focus_count = CLAMP(count, 0, walk->neighbourhood.length);
        walk_spend(walk, walk->neighbourhood.length / 2);
    } else if (activity && focus_exists(walk)) {
        learn_focus(walk, activity);
    }
}
