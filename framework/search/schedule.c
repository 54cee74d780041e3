#include "search/schedule.h"

#include <math.h>

/* The work of the shortest search, in descents. */
#define SEARCH_WORK 8

/* Wide rounds get none of the work up to the one rate of upsets, and their largest share from the
 * other on. A search that gained nothing would be upset half of the time. */
#define FEW_UPSETS 0.16
#define MANY_UPSETS 0.32
#define MOST_WIDE_SHARE 0.85
/* About the standard deviation of the rate in one pair of searches. */
#define DOUBT 0.4

/* What a quantity is in the first round of a kind, its factor from round to round, and its cap. */
typedef struct {
    double first, growth, most;
} Ladder;

/* Many short searches beat a few long ones on most instances, so deep rounds widen too. */
typedef struct {
    Ladder elites, generations, effort;
} Ladders;

static const Ladders ladders[] = {
    [ROUND_DEEP] = {{6, 1.25, MOST_ELITES}, {12, 1.25, 50}, {1, 1.5, 1e6}},
    [ROUND_WIDE] = {{8, 1.45, MOST_ELITES}, {24, 1.45, 4000}, {0, 1, 0}},
};

/* After a climb the searches are long from the start, and a few elites make most of them. */
static const Ladders climbed = {{3, 1.35, MOST_ELITES}, {40, 1.1, 100}, {1, 1.5, 1e6}};

static double rung_of(Ladder ladder, uint64_t steps)
{
    double value = ladder.first;
    for (; steps > 0 && value < ladder.most; steps--)
        value *= ladder.growth;
    return fmin(value, ladder.most);
}

static RoundSize next_size(const Schedule *schedule, RoundKind kind)
{
    uint64_t steps = schedule->rounds[kind];
    Ladders own = kind == ROUND_DEEP && schedule->follows_climb ? climbed : ladders[kind];
    int32_t given = schedule->options->elites;
    int32_t elites = given ? given : (int32_t)rung_of(own.elites, steps);
    return (RoundSize){elites, (uint64_t)(rung_of(own.generations, steps) * elites),
                       rung_of(own.effort, steps)};
}

static double work_of_iteration(double effort)
{
    return 1 + SEARCH_WORK * effort;
}

static double work_with_next(const Schedule *schedule, RoundKind kind)
{
    RoundSize size = next_size(schedule, kind);
    return schedule->work[kind] + (double)size.span * work_of_iteration(size.effort);
}

/* Only `search = auto` may leave the search out, and only for the sake of relinking. */
static gboolean has_choice(const Options *options)
{
    return options->searches == ANY_SEARCH && !options->search_length && options->relink_elites;
}

/* Less one standard error, so that a few chance upsets count for nothing. */
static double upset_rate(const Schedule *schedule)
{
    double pairs = (double)schedule->searches - 1;
    return pairs > 0 ? (double)schedule->upsets / (2 * pairs) - DOUBT / sqrt(pairs) : 0;
}

static RoundKind next_kind(const Schedule *schedule)
{
    const Options *options = schedule->options;
    if (!options->searches)
        return ROUND_WIDE;
    if (!has_choice(options) || schedule->rounds[ROUND_DEEP] == 0)
        return ROUND_DEEP;
    double need = (upset_rate(schedule) - FEW_UPSETS) / (MANY_UPSETS - FEW_UPSETS);
    double share = MOST_WIDE_SHARE * fmin(need, 1);
    double wide = work_with_next(schedule, ROUND_WIDE), deep = work_with_next(schedule, ROUND_DEEP);
    return wide <= share * (wide + deep) ? ROUND_WIDE : ROUND_DEEP;
}

void schedule_init(Schedule *schedule, const Options *options, gboolean follows_climb)
{
    *schedule = (Schedule){.options = options, .follows_climb = follows_climb};
}

RoundSize schedule_next(Schedule *schedule)
{
    RoundKind kind = next_kind(schedule);
    RoundSize size = next_size(schedule, kind);
    schedule->rounds[kind]++;
    return size;
}

void schedule_count(Schedule *schedule, double effort)
{
    schedule->work[effort > 0 ? ROUND_DEEP : ROUND_WIDE] += work_of_iteration(effort);
}

void schedule_learn(Schedule *schedule, double before, double after)
{
    /* Neighbours are compared both ways, so that the run's progress favours neither side. */
    if (schedule->searches++ > 0)
        schedule->upsets +=
            (uint64_t)(before < schedule->last_after) + (uint64_t)(schedule->last_before < after);
    schedule->last_before = before;
    schedule->last_after = after;
}

gboolean schedule_is_impatient(const Schedule *schedule)
{
    return has_choice(schedule->options) && schedule->rounds[ROUND_DEEP] == 1 &&
           schedule->rounds[ROUND_WIDE] == 0 && upset_rate(schedule) >= MANY_UPSETS;
}
