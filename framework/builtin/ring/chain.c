/* Lin and Kernighan's chain, with an exchange of three links as its step (after Helsgaun).
 *
 * The link from the anchor to the loose end is broken. A step joins the loose end to a near node,
 * breaks a link there, and does both once more; what it has saved so far must stay above 0. If
 * joining the new loose end to the anchor gains, the chain is done. If not it takes the step that
 * has saved most, and goes on.
 *
 * Where links differ by direction no stretch may be turned round, which leaves the one step in
 * which two stretches trade places. The chain then runs backward, so that each new link leaves a
 * node for one of its near nodes. */
#include "builtin/ring/ring.h"

typedef enum { STEP_NONE, STEP_TWO_FLIPS, STEP_TRADE, STEP_BOTH_TURN } StepKind;

/* The loose end joins `third`, whose neighbour `fourth` joins `fifth`; `sixth` is left loose. */
typedef struct {
    StepKind kind;
    int32_t third, fourth, fifth, sixth;
    double saved;
} Step;

typedef struct {
    Ring *ring;
    Links *links;
    const Near *near;
    gboolean backward, is_symmetric;
    int32_t anchor, loose;
    Step best;
    double gain; /* above 0 once a step closes with a gain; `best` is then that step */
    Step taken[DEEPEST_CHAIN];
    int32_t ends[DEEPEST_CHAIN]; /* the loose end before each */
    int depth;
    int64_t asked;
} Chain;

static inline double link_between(Chain *chain, int32_t from, int32_t to)
{
    chain->asked++;
    return link_of(chain->links, from, to);
}

static inline double least_link(const Chain *chain, int32_t node)
{
    return chain->near->links[(size_t)node * (size_t)chain->near->width];
}

static gboolean is_pair(int32_t one, int32_t other, int32_t first, int32_t second)
{
    return (one == first && other == second) || (one == second && other == first);
}

static gboolean was_joined(const Chain *chain, int32_t one, int32_t other)
{
    for (int i = 0; i < chain->depth; i++)
        if (is_pair(one, other, chain->ends[i], chain->taken[i].third) ||
            is_pair(one, other, chain->taken[i].fourth, chain->taken[i].fifth))
            return TRUE;
    return FALSE;
}

static inline gboolean closes(Chain *chain, Step step)
{
    double gain = step.saved - link_between(chain, step.sixth, chain->anchor);
    if (!(gain > chain->ring->margin))
        return FALSE;
    chain->gain = gain;
    chain->best = step;
    return TRUE;
}

static inline gboolean try_sixth(Chain *chain, Step step)
{
    if (step.sixth == chain->anchor)
        return FALSE;
    step.saved += link_between(chain, step.sixth, step.fifth);
    if (!(step.saved > least_link(chain, step.sixth)))
        return FALSE;
    if (closes(chain, step))
        return TRUE;
    if (step.saved > chain->best.saved && !was_joined(chain, step.fifth, step.sixth))
        chain->best = step;
    return FALSE;
}

/* With `fourth` before `third`, joining it to the anchor would leave a ring. With it after, the
 * nodes from the loose end to `third` are a ring of their own, which `fifth` must break. */
static gboolean try_fifths(Chain *chain, Step step, gboolean is_split)
{
    const Ring *ring = chain->ring;
    gboolean backward = chain->backward;
    size_t row = (size_t)step.fourth * (size_t)chain->near->width;
    int32_t ahead = ring_next(ring, step.fourth, FALSE),
            behind = ring_next(ring, step.fourth, TRUE);
    int32_t span = ring_steps(ring, chain->loose, is_split ? step.third : step.fourth, backward);
    double saved = step.saved;
    for (size_t i = row; i < row + (size_t)chain->near->width && saved > chain->near->links[i];
         i++) {
        step.fifth = chain->near->nodes[i];
        step.saved = saved - chain->near->links[i];
        gboolean is_within = ring_steps(ring, chain->loose, step.fifth, backward) <= span;
        if (step.fifth == ahead || step.fifth == behind || (is_split && !is_within))
            continue;
        step.kind = is_split ? STEP_TRADE : STEP_TWO_FLIPS;
        step.sixth = ring_next(ring, step.fifth, is_within ? backward : !backward);
        if (try_sixth(chain, step))
            return TRUE;
        step.kind = STEP_BOTH_TURN;
        step.sixth = ring_next(ring, step.fifth, !backward);
        if (is_split && chain->is_symmetric && try_sixth(chain, step))
            return TRUE;
    }
    return FALSE;
}

static gboolean try_fourth(Chain *chain, int32_t third, double saved, gboolean is_split)
{
    int32_t fourth = ring_next(chain->ring, third, is_split ? chain->backward : !chain->backward);
    if (was_joined(chain, third, fourth))
        return FALSE;
    saved += link_between(chain, fourth, third);
    if (!(saved > least_link(chain, fourth)))
        return FALSE;
    /* An exchange of two links is a step whose second flip turns just one node. */
    Step step = {STEP_TWO_FLIPS, third, fourth, fourth, fourth, saved};
    return (!is_split && closes(chain, step)) || try_fifths(chain, step, is_split);
}

static void find_step(Chain *chain, double saved)
{
    size_t row = (size_t)chain->loose * (size_t)chain->near->width;
    int32_t onward = ring_next(chain->ring, chain->loose, chain->backward);
    chain->best = (Step){.kind = STEP_NONE, .saved = -INFINITY};
    for (size_t i = row; i < row + (size_t)chain->near->width && saved > chain->near->links[i];
         i++) {
        int32_t third = chain->near->nodes[i];
        double left = saved - chain->near->links[i];
        if (third != chain->anchor && third != onward &&
            ((chain->is_symmetric && try_fourth(chain, third, left, FALSE)) ||
             try_fourth(chain, third, left, TRUE)))
            return;
    }
}

static void take_step(Chain *chain)
{
    Ring *ring = chain->ring;
    Step step = chain->best;
    int32_t loose = chain->loose;
    if (step.kind == STEP_TWO_FLIPS) {
        ring_flip(ring, loose, step.fourth, chain->backward);
        ring_flip(ring, step.fourth, step.sixth, chain->backward);
    } else if (step.kind == STEP_BOTH_TURN) {
        ring_flip(ring, loose, step.sixth, chain->backward);
        ring_flip(ring, step.fifth, step.third, chain->backward);
    } else {
        ring_flip(ring, loose, step.third, chain->backward);
        ring_flip(ring, step.third, step.sixth, chain->backward);
        ring_flip(ring, step.fifth, loose, chain->backward);
    }
    chain->ends[chain->depth] = loose;
    chain->taken[chain->depth++] = step;
    chain->loose = step.sixth;
}

static void wake_nodes(const Chain *chain)
{
    Queue *awake = chain->ring->awake;
    queue_push(awake, chain->anchor);
    for (int i = 0; i < chain->depth; i++) {
        const Step *step = &chain->taken[i];
        int32_t nodes[] = {chain->ends[i], step->third, step->fourth, step->fifth, step->sixth};
        for (size_t j = 0; j < G_N_ELEMENTS(nodes); j++)
            queue_push(awake, nodes[j]);
    }
}

static gboolean follow(Chain *chain)
{
    int32_t flip_count = chain->ring->flip_count;
    chain->loose = ring_next(chain->ring, chain->anchor, chain->backward);
    chain->depth = 0;
    double saved = link_between(chain, chain->loose, chain->anchor);
    while (chain->gain == 0 && chain->depth < DEEPEST_CHAIN) {
        find_step(chain, saved);
        if (chain->best.kind == STEP_NONE ||
            (chain->gain == 0 && chain->depth + 1 == DEEPEST_CHAIN))
            break;
        saved = chain->best.saved;
        take_step(chain);
    }
    if (chain->gain > 0)
        wake_nodes(chain);
    else
        ring_rewind(chain->ring, flip_count);
    return chain->gain > 0;
}

double ring_improve(Ring *ring, int32_t node)
{
    Walk *walk = ring->walk;
    Chain chain; /* its arrays are filled as far as `depth` */
    chain.ring = ring;
    chain.links = &walk->links;
    chain.near = &walk->survey->near;
    chain.is_symmetric = walk->survey->links.is_symmetric;
    chain.anchor = node;
    chain.gain = 0;
    chain.asked = 0;
    chain.backward = TRUE;
    if (!follow(&chain) && chain.is_symmetric) {
        chain.backward = FALSE;
        follow(&chain);
    }
    walk_spend(walk, 2 * TICKS_OF_DELTA * chain.asked);
    return chain.gain;
}
