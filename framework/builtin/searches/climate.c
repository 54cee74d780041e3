#include "builtin/searches/climate.h"

#include "builtin/candidates.h"

#define SAMPLED_MOVES 48
#define WEIGHT_RANGE 1000

/* The weight settles where this share of the time is spent on feasible ground. */
#define FEASIBLE_SHARE 0.3

/* The heat, as a share of the median setback. */
#define HEAT_OF_SETBACK 0.15
#define FEWEST_SETBACKS 4

static gboolean draw_any(Walk *walk, int turn, Change *change)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    GraspMove move;
    if (neighbourhood->kind_count == 0)
        return neighbourhood->has_own && walk_draw_own(walk, change);
    if (!neighbourhood_draw_move(neighbourhood, walk->step->solution,
                                 neighbourhood->kinds[turn % neighbourhood->kind_count],
                                 walk->step->random, &move))
        return FALSE;
    *change = walk_judge(walk, move);
    return TRUE;
}

double typical_weight(Walk *walk)
{
    double losses = 0, violations = 0;
    int violating = 0, judged = 0;
    for (int i = 0; i < SAMPLED_MOVES && walk->rungs.violation && !walk->pace.stopped; i++) {
        Change change;
        if (!draw_any(walk, i, &change) || change.loss == INFINITY || change.loss == LOSS_OF_RESCUE)
            continue;
        judged++;
        losses += fabs(change.loss);
        violating += change.violation != 0;
        violations += fabs(change.violation);
    }
    if (judged == 0)
        return 0;
    return losses / judged / (violating ? violations / violating : 1);
}

Climate climate_begin(Walk *walk, Errand *errand)
{
    Climate climate = {.errand = errand, .pace = &walk->pace, .random = walk->step->random};
    double typical = typical_weight(walk), learnt = errand->lessons.weight;
    climate.lightest = typical > 0 ? typical / WEIGHT_RANGE : 1;
    climate.heaviest = typical > 0 ? typical * WEIGHT_RANGE : 1;
    climate.weight = CLAMP(learnt > 0 ? learnt : typical, climate.lightest, climate.heaviest);
    if (errand->is_strict)
        climate.weight = climate.lightest = climate.heaviest;
    return climate;
}

static void measure_heat(Climate *climate)
{
    double median =
        value_of_rank(climate->setbacks, climate->setback_count, climate->setback_count / 2);
    climate->errand->lessons.heat = HEAT_OF_SETBACK * median;
}

void climate_end(Climate *climate)
{
    climate->errand->lessons.weight = climate->weight;
    if (climate->errand->lessons.heat == 0 && climate->setback_count >= FEWEST_SETBACKS)
        measure_heat(climate);
}

/* The share of the cooling that is left. */
static double warmth(const Climate *climate)
{
    const Errand *errand = climate->errand;
    double done = MIN((double)climate->pace->work / (double)errand->work, 1);
    return 1 - errand->from - (errand->to - errand->from) * done;
}

double climate_temperature(const Climate *climate)
{
    double left = warmth(climate);
    return climate->errand->reach * climate->errand->lessons.heat * left * (1 + left) / 2;
}

gboolean climate_accepts(Climate *climate, double score)
{
    if (score <= 0)
        return TRUE;
    if (climate->errand->lessons.heat > 0)
        return score < climate_temperature(climate) * grasp_random_exponential(climate->random);
    if (score < INFINITY)
        climate->setbacks[climate->setback_count++] = score;
    if (climate->setback_count == SETBACKS) {
        measure_heat(climate);
        climate->setback_count = 0;
    }
    return FALSE;
}

void climate_adapt(Climate *climate, gboolean is_feasible, double rate)
{
    /* A swing shakes the solution as heat does, so it must die down with the cooling. */
    double left = is_feasible && climate->errand->search != SEARCH_TABU ? warmth(climate) : 1;
    rate *= left * left * (left * left);
    if (is_feasible)
        climate->weight =
            MAX(climate->weight / (1 + rate * (1 - FEASIBLE_SHARE)), climate->lightest);
    else
        climate->weight = MIN(climate->weight * (1 + rate * FEASIBLE_SHARE), climate->heaviest);
}
