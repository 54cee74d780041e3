#include "limited/phases.h"

#include "common/room.h"
#include "limited/walk.h"

#include <math.h>
#include <string.h>

/* Tabu search may pass the limit by one swap, and so trade one move for another. */
enum { MOST_VIOLATION = 2, MOST_DRAWS = 4096 };
/* The price of a violation rises by this factor while there is one, and falls by it while not. */
#define PENALTY_STEP 1.3

#define NO_SWAP ((LimitedSwap){.first = -1})

typedef struct {
    LimitedWalk walk;
    uint64_t *banned_until; /* for each named facility and location */
} Workspace;

void *limited_workspace_new(const Qap *qap, GError **error)
{
    size_t named = (size_t)grasp_names_count(qap->layout->facilities);
    size_t locations = (size_t)grasp_names_count(qap->layout->locations);
    if (!workspace_fits(8.0 * (double)(named * ((size_t)qap->matrices.n + locations)), error))
        return NULL;
    Workspace *workspace = g_new(Workspace, 1);
    walk_init(&workspace->walk, qap);
    workspace->banned_until = g_new(uint64_t, named * locations);
    return workspace;
}

void limited_workspace_free(void *data)
{
    Workspace *workspace = data;
    walk_clear(&workspace->walk);
    g_free(workspace->banned_until);
    g_free(workspace);
}

static LimitedWalk *walk_of(GraspStep *step)
{
    return &((Workspace *)step->workspace)->walk;
}

static void leave(const LimitedWalk *walk, GraspStep *step)
{
    memcpy(step->solution, walk->place, (size_t)walk->n * sizeof *walk->place);
    step->cost = walk_cost(walk, walk->value);
}

static void make(LimitedWalk *walk, GraspStep *step, LimitedSwap swap)
{
    walk_make(walk, swap.first, swap.second);
    step->moves++;
}

static int32_t violation_now(const LimitedWalk *walk)
{
    return walk_violation(walk, walk->moved, walk->barred);
}

/* The best of `wanted` swaps, drawn at random, that move something more and break no further rule.
 * With 1 / alpha of them, it ranks about as a draw from the best share alpha does. */
static LimitedSwap draw_swap(const LimitedWalk *walk, GraspRandom *random, double wanted)
{
    LimitedSwap best = NO_SWAP;
    for (int draws = 0, found = 0; draws < MOST_DRAWS && found < wanted; draws++) {
        int32_t first = grasp_random_below(random, walk->named);
        int32_t second = grasp_random_below(random, walk->n);
        LimitedSwap swap = walk_judge(walk, first, second);
        if (swap.moved <= walk->moved || swap.moved > walk->qap->most_moves ||
            swap.barred > walk->barred)
            continue;
        if (found++ == 0 || swap.delta < best.delta)
            best = swap;
    }
    return best;
}

void limited_construct(GraspStep *step, double alpha)
{
    LimitedWalk *walk = walk_of(step);
    memcpy(step->solution, walk->qap->layout->today, (size_t)walk->n * sizeof *walk->place);
    qap_repair(walk->qap, step->solution);
    if (!walk_to(walk, step->solution, step)) {
        step->cost = qap_cost(walk->qap, step->solution);
        return;
    }
    while (walk->moved < walk->qap->most_moves && !grasp_step_should_stop(step)) {
        LimitedSwap swap = draw_swap(walk, step->random, 1 / MAX(alpha, 1.0 / MOST_DRAWS));
        if (swap.first < 0)
            break;
        walk_make(walk, swap.first, swap.second);
    }
    leave(walk, step);
}

/* Keeping the limit and the rules comes before any saving. */
static LimitedSwap find_improvement(const LimitedWalk *walk, GraspDescent descent)
{
    LimitedSwap best = NO_SWAP;
    int32_t now = violation_now(walk);
    int32_t least = now;
    for (int32_t first = 0; first < walk->named; first++) {
        for (int32_t second = first + 1; second < walk->n; second++) {
            LimitedSwap swap = walk_judge(walk, first, second);
            int32_t violation = walk_violation(walk, swap.moved, swap.barred);
            if (violation > least || (violation == least && swap.delta >= best.delta))
                continue;
            best = swap;
            least = violation;
            if (descent == GRASP_DESCENT_FIRST && now == 0)
                return best;
        }
    }
    return best;
}

void limited_descend(GraspStep *step, GraspDescent descent)
{
    LimitedWalk *walk = walk_of(step);
    if (!walk_to(walk, step->solution, step))
        return;
    LimitedSwap swap;
    while (!grasp_step_should_stop(step) && (swap = find_improvement(walk, descent)).first >= 0)
        make(walk, step, swap);
    leave(walk, step);
}

int32_t limited_distance(const Qap *qap, const int32_t *first, const int32_t *second)
{
    const int32_t *location_of = qap->layout->location_of;
    int32_t distance = 0;
    for (int32_t facility = grasp_names_count(qap->layout->facilities); facility-- > 0;)
        distance += location_of[first[facility]] != location_of[second[facility]];
    return distance;
}

/* The way may pass the limit. The descent that follows then takes back the moves that save least.
 */
void limited_relink(GraspStep *step, const int32_t *guide, double share)
{
    LimitedWalk *walk = walk_of(step);
    if (!walk_to(walk, step->solution, step))
        return;
    double left_at_end = (1 - share) * limited_distance(walk->qap, walk->place, guide);
    while (limited_distance(walk->qap, walk->place, guide) > left_at_end &&
           !grasp_step_should_stop(step)) {
        int32_t facility = grasp_random_below(step->random, walk->named);
        while (walk->place[facility] == guide[facility])
            facility = (facility + 1) % walk->named;
        make(walk, step, (LimitedSwap){.first = facility, .second = walk->tenant[guide[facility]]});
    }
    leave(walk, step);
}

typedef struct {
    LimitedWalk *walk;
    uint64_t *banned_until;
    uint64_t move;
    double penalty;
    int64_t best_value;
    int32_t least_violation;
} Tabu;

static uint64_t *ban_of(const Tabu *tabu, int32_t facility, int32_t seat)
{
    const QapLayout *layout = tabu->walk->qap->layout;
    return &tabu->banned_until[(size_t)layout->location_of[seat] * (size_t)tabu->walk->named +
                               (size_t)facility];
}

static gboolean is_banned(const Tabu *tabu, LimitedSwap swap)
{
    const LimitedWalk *walk = tabu->walk;
    return *ban_of(tabu, swap.first, walk->place[swap.second]) > tabu->move ||
           (swap.second<walk->named && * ban_of(tabu, swap.second, walk->place[swap.first])> tabu
                ->move);
}

static gboolean is_record(const Tabu *tabu, int32_t violation, int64_t value)
{
    return violation < tabu->least_violation ||
           (violation == tabu->least_violation && value < tabu->best_value);
}

static LimitedSwap choose(const Tabu *tabu)
{
    const LimitedWalk *walk = tabu->walk;
    int32_t most = MAX(violation_now(walk), MOST_VIOLATION);
    LimitedSwap best = NO_SWAP;
    double least = INFINITY;
    for (int32_t first = 0; first < walk->named; first++) {
        for (int32_t second = first + 1; second < walk->n; second++) {
            LimitedSwap swap = walk_judge(walk, first, second);
            int32_t violation = walk_violation(walk, swap.moved, swap.barred);
            gboolean record = is_record(tabu, violation, walk->value + swap.delta);
            double score = (double)swap.delta + tabu->penalty * violation - (record ? 0x1p55 : 0);
            if (score >= least || violation > most || walk_is_idle(walk, first, second) ||
                (!record && is_banned(tabu, swap)))
                continue;
            best = swap;
            least = score;
        }
    }
    return best;
}

/* A facility that goes home stays away from its last place for long, so that others get their turn.
 * One that leaves home may soon go back, or the search would run out of moves. */
static void ban_return(Tabu *tabu, int32_t facility, GraspRandom *random, double reach)
{
    const LimitedWalk *walk = tabu->walk;
    if (facility >= walk->named)
        return;
    int32_t seat = walk->place[facility];
    gboolean is_home = !qap_layout_is_move(walk->qap->layout, facility, seat);
    double span = reach * (is_home ? 0.25 * walk->qap->most_moves + 1 : walk->named);
    *ban_of(tabu, facility, seat) = tabu->move + 2 + (uint64_t)(span * grasp_random_unit(random));
}

void limited_tabu(GraspStep *step, uint64_t moves, double reach)
{
    LimitedWalk *walk = walk_of(step);
    if (!walk_to(walk, step->solution, step))
        return;
    Tabu tabu = {walk,        ((Workspace *)step->workspace)->banned_until,
                 0,           fabs((double)walk->value) / walk->named / 16 + 1,
                 walk->value, violation_now(walk)};
    memset(tabu.banned_until, 0,
           (size_t)walk->named * (size_t)grasp_names_count(walk->qap->layout->locations) *
               sizeof *tabu.banned_until);
    for (; tabu.move < moves && !grasp_step_should_stop(step); tabu.move++) {
        LimitedSwap swap = choose(&tabu);
        if (swap.first < 0)
            continue;
        ban_return(&tabu, swap.first, step->random, reach);
        ban_return(&tabu, swap.second, step->random, reach);
        make(walk, step, swap);
        int32_t violation = violation_now(walk);
        tabu.penalty *= violation > 0 ? PENALTY_STEP : 1 / PENALTY_STEP;
        tabu.penalty = CLAMP(tabu.penalty, 0.01, 0x1p53);
        if (is_record(&tabu, violation, walk->value)) {
            tabu.least_violation = violation;
            tabu.best_value = walk->value;
            leave(walk, step);
        }
    }
}
