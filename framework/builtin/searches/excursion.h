/* What the long searches that go move by move share: the best solution met, and the climate. */
#ifndef BUILTIN_SEARCHES_EXCURSION_H
#define BUILTIN_SEARCHES_EXCURSION_H

#include "builtin/builtin_private.h"
#include "builtin/searches/climate.h"
#include "builtin/walk/sources.h"

typedef struct {
    Walk *walk;
    Climate climate;
    float *activity;
    int32_t *best_solution;
    Standing best;
    gboolean is_at_best; /* the walk's solution is the best, and `best_solution` is out of date */
} Excursion;

/* The best move so far of those looked at. `ties` counts its equals, and is 0 if there is none. */
typedef struct {
    Change change;
    GraspOwnMove own;
    double score;
    int32_t ties;
} Choice;

Excursion excursion_begin(Builtin *builtin, Errand *errand);
void excursion_apply(Excursion *excursion, const Change *change);
/* Call it before the walk's solution changes by other means. */
void excursion_keep_best(Excursion *excursion);
/* Whether its work is done, it was told to stop, or it has met the target. */
gboolean excursion_is_over(const Excursion *excursion);
/* Leaves the best solution in the step, without its cost. */
void excursion_end(Excursion *excursion);

static inline double excursion_score(const Excursion *excursion, const Change *change)
{
    return change->loss + excursion->climate.weight * change->violation;
}

/* The row's next move that scores about `score` or less. No move can remove more violation than
 * there is, so most are ruled out by their loss alone. */
static inline gboolean excursion_next(const Excursion *excursion, Row *row, double score,
                                      Change *change)
{
    row->weight = excursion->climate.weight;
    return row_next(excursion->walk, row, score + row->weight * excursion->walk->now.violation,
                    change);
}

/* Whether a move leads from infeasible ground to feasible, as far as rounding lets one tell. */
static inline gboolean excursion_lands(const Excursion *excursion, const Change *change)
{
    double violation = excursion->walk->now.violation;
    return violation > 0 && change->violation <= -violation * (1 - 1e-9);
}

/* Such a move is made whatever it scores, if it gives a new best. */
static inline gboolean excursion_is_prize(const Excursion *excursion, const Change *change)
{
    return excursion_lands(excursion, change) &&
           standing_is_better((Standing){excursion->walk->now.value + change->loss, 0},
                              excursion->best);
}

/* Takes a move whose score is at most the choice's. Equals have equal chances. */
static inline void choice_offer(Choice *choice, const Walk *walk, const Change *change,
                                double score)
{
    choice->ties = score < choice->score ? 1 : choice->ties + 1;
    choice->score = score;
    if (choice->ties > 1 && grasp_random_below(walk->step->random, choice->ties) != 0)
        return;
    choice->change = *change;
    if (change->move.kind == GRASP_MOVE_OWN)
        choice->own = walk->own;
}

/* Offers the choice every move of a row. */
void excursion_choose(Excursion *excursion, Row *row, Choice *choice);

/* The searches. Each does its errand on the step of a phase that has begun. */
void search_by_tabu(Builtin *builtin, Errand *errand);
void search_by_annealing(Builtin *builtin, Errand *errand);
void search_by_iterating(Builtin *builtin, Errand *errand);

#endif
