/* Quick ways to tabu search's best move. */
#include "builtin/searches/tabu.h"

#include "builtin/pair.h"

#define BAN 1e290
#define WEAKEST 3

/* What makes a relabelling allowed. */
typedef struct {
    double sign, clock;
    double aspiration; /* a lower loss gives a new best */
} Rule;

gboolean tabu_can_skim(const Tabu *tabu, Source source)
{
    const Walk *walk = &tabu->builtin->walk;
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    uint64_t attributes = (uint64_t)neighbourhood->length * ((uint64_t)neighbourhood->labels + 1);
    return source.kind == GRASP_MOVE_RELABEL && walk_scans(walk, source.kind) &&
           standing_is_feasible(walk->now) && attributes <= tabu->builtin->forbidden_mask + 1;
}

/* The places that stand for no move are made NaN, which is never less than anything. */
static const double *scan_labels(Walk *walk, int32_t entry)
{
    walk_scan(walk, GRASP_MOVE_RELABEL, entry);
    walk->deltas[walk->step->solution[entry]] = walk->deltas[walk->neighbourhood.labels] = NAN;
    walk->scanned.kind = 0;
    return walk->deltas;
}

/* Without a branch: ties abound in such rows, and would each be mispredicted. */
static double least_allowed(const double *deltas, const double *until, int32_t labels, Rule rule)
{
    Pair least = {INFINITY, INFINITY}, allowed = least;
    for (int32_t label = 0; label < labels; label += 2) {
        Pair losses = rule.sign * pair_load(deltas + label);
        /* Far above any loss if the label is forbidden, and far below if it is not. */
        Pair bans = (pair_load(until + label) - (rule.clock - 0.5)) * BAN;
        least = pair_min(losses, least);
        allowed = pair_min(pair_max(bans, losses), allowed);
    }
    double least_of_all = MIN(least[0], least[1]);
    return least_of_all < rule.aspiration ? least_of_all : MIN(allowed[0], allowed[1]);
}

static int32_t draw_label(Tabu *tabu, int32_t entry, double loss, Rule rule)
{
    Walk *walk = &tabu->builtin->walk;
    const double *deltas = scan_labels(walk, entry),
                 *until = tabu_attribute(tabu->builtin, entry, 0);
    int32_t *tied = tabu->builtin->pool, count = 0;
    for (int32_t label = 0; label < walk->neighbourhood.labels; label++) {
        tied[count] = label;
        count += (rule.sign * deltas[label] == loss) &
                 ((until[label] < rule.clock) | (loss < rule.aspiration));
    }
    return count ? tied[grasp_random_below(walk->step->random, count)] : GRASP_UNSET;
}

gboolean tabu_skim_labels(Tabu *tabu, Source source)
{
    Walk *walk = &tabu->builtin->walk;
    double best = tabu->excursion.best.value, least = INFINITY;
    Rule rule = {walk->sign, tabu->builtin->tabu_clock,
                 best - rounding_margin(best) - walk->now.value};
    int32_t *tied = tabu->builtin->pool, count = 0, rows = source_rows(walk, source);
    for (int32_t index = 0; index < rows && !walk->pace.stopped; index++) {
        int32_t entry = source.span == SPAN_FOCUS ? walk->focus[index] : index;
        double loss =
            least_allowed(scan_labels(walk, entry), tabu_attribute(tabu->builtin, entry, 0),
                          walk->neighbourhood.labels, rule);
        count &= -(int32_t)(loss >= least);
        least = MIN(least, loss);
        tied[count] = entry;
        count += loss == least;
    }
    if (least > BAN / 4 || least > tabu->choice.score)
        return TRUE;
    int32_t entry = tied[grasp_random_below(walk->step->random, count)];
    Change change = {
        {GRASP_MOVE_RELABEL, entry, draw_label(tabu, entry, least, rule)}, 1, least, 0};
    if (least == -INFINITY || change.move.second == GRASP_UNSET ||
        walk_violation_change(walk, &change) != 0)
        return FALSE;
    choice_offer(&tabu->choice, walk, &change, least);
    return TRUE;
}

/* An exchange is nearly the sum of what the one loses and the other gains. So exchanges with any
 * one outsider rank the members. */
void tabu_look_at_weakest(Tabu *tabu, Source source)
{
    Walk *walk = &tabu->builtin->walk;
    const int32_t *solution = walk->step->solution;
    int32_t rows = source_rows(walk, source), outsider = GRASP_UNSET, weakest[WEAKEST], count = 0;
    double losses[WEAKEST];
    for (int32_t tries = 0; tries < rows && outsider == GRASP_UNSET; tries++) {
        int32_t entry = grasp_random_below(walk->step->random, walk->neighbourhood.length);
        outsider = solution[entry] ? GRASP_UNSET : entry;
    }
    for (int32_t index = 0; outsider != GRASP_UNSET && index < rows && !walk_spend(walk, 1);
         index++) {
        int32_t entry = source.span == SPAN_FOCUS ? walk->focus[index] : index;
        if (!solution[entry] ||
            *tabu_attribute(tabu->builtin, entry, 0) >= tabu->builtin->tabu_clock)
            continue;
        double loss = walk_loss(walk, &(Change){{GRASP_MOVE_EXCHANGE, entry, outsider}, 1, 0, 0});
        if (count == WEAKEST && loss >= losses[count - 1])
            continue;
        int32_t place = count < WEAKEST ? count++ : count - 1;
        for (; place > 0 && loss < losses[place - 1]; place--) {
            losses[place] = losses[place - 1];
            weakest[place] = weakest[place - 1];
        }
        losses[place] = loss;
        weakest[place] = index;
    }
    for (int32_t i = 0; i < count; i++)
        tabu_look_at_row(tabu, source, weakest[i]);
}
