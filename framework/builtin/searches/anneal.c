/* Simulated annealing, from a temperature measured on the solution that it is given. It shares its
 * work among the sources of moves by how far each has moved the score for a tick. */
#include "builtin/searches/excursion.h"

#define SAMPLED_ENTRIES 24

/* The heat, as a share of what the cheapest way uphill typically loses. */
#define HEAT_OF_CLIMB 0.8

/* A loss of more temperatures than this has a chance below 1 in 2,000, and gets no draw. */
#define HOPELESS 7.6

/* How far the weight on violation can move in as much work as judges a few moves of each entry. */
#define WEIGHT_RATE 0.1
#define TICKS_FOR_EACH_ENTRY 100.0

/* No source gets less than this share of what the best one does. */
#define LEAST_SHARE 0.04
#define REVIEWS 4

typedef struct {
    int32_t next_row;
    double due; /* its work so far, over its share */
    double share;
    double work, moved; /* since the last review */
} Account;

typedef struct {
    Excursion excursion;
    Sources sources;
    Account accounts[MOST_SOURCES];
} Annealing;

/* The least that a move of an entry makes the score worse; INFINITY if none does. */
static double least_climb(Annealing *annealing, int32_t entry)
{
    Walk *walk = annealing->excursion.walk;
    double least = INFINITY, margin = rounding_margin(walk->now.value);
    for (int i = 0; i < annealing->sources.count; i++) {
        Source source = annealing->sources.list[i];
        /* Among so many exchanges one is always cheap, which says nothing of the smaller moves. */
        if (source_rows(walk, source) == 0 ||
            (source.kind == GRASP_MOVE_EXCHANGE && walk->neighbourhood.kind_count > 1))
            continue;
        Row row = row_open(walk, source, entry % source_rows(walk, source));
        if (source.kind == GRASP_MOVE_FLIP && row.end > 0)
            row.end = 1 + (row.column = entry % row.end);
        Change change;
        while (excursion_next(&annealing->excursion, &row, least, &change)) {
            double score = excursion_score(&annealing->excursion, &change);
            if (score > margin)
                least = MIN(least, score);
        }
    }
    return least;
}

/* The upper quartile over some entries. Where weights differ widely, the median would leave the
 * heavy entries frozen. */
static double typical_climb(Annealing *annealing)
{
    Walk *walk = annealing->excursion.walk;
    double climbs[SAMPLED_ENTRIES];
    int32_t length = walk->neighbourhood.length, count = 0;
    int32_t entry = grasp_random_below(walk->step->random, length);
    int32_t stride = MAX(1, length / SAMPLED_ENTRIES);
    for (int i = 0; i < MIN(length, SAMPLED_ENTRIES); i++) {
        entry = (int32_t)(((int64_t)entry + stride) % length);
        /* Only the members of a subset of fixed size have moves. */
        while (walk->neighbourhood.members && !walk->step->solution[entry])
            entry = (entry + 1) % length;
        climbs[count] = least_climb(annealing, entry);
        count += climbs[count] < INFINITY;
    }
    return count ? value_of_rank(climbs, count, 3 * count / 4) : 0;
}

/* What a move of this score counts for. No gain counts for more than a few temperatures. A sideways
 * move counts a little, but not in an order, where it may be a mere turning round. */
static double stir_of(const Walk *walk, double score, double temperature)
{
    double stir = MIN(fabs(score), 4 * temperature + G_MINDOUBLE) / (temperature + G_MINDOUBLE);
    return walk_is_ordered(walk) ? stir : MAX(stir, 0.25);
}

/* Metropolis's rule, a move at a time. Returns how much it stirred. */
static double try_each(Excursion *excursion, Row *row, double temperature)
{
    Walk *walk = excursion->walk;
    double stir = 0;
    Change change;
    while (excursion_next(excursion, row, HOPELESS * temperature, &change)) {
        double score = excursion_score(excursion, &change);
        gboolean passes =
            score <= 0 || (score <= HOPELESS * temperature &&
                           score < temperature * grasp_random_exponential(walk->step->random));
        if (!passes && !excursion_is_prize(excursion, &change))
            continue;
        excursion_apply(excursion, &change);
        stir += stir_of(walk, score, temperature);
    }
    return stir;
}

/* A move would spoil a scanned row, so its moves and staying put compete for one turn, each with
 * its own draw of luck. */
static double try_together(Excursion *excursion, Row *row, double temperature)
{
    Walk *walk = excursion->walk;
    GraspRandom *random = walk->step->random;
    double least = -temperature * grasp_random_exponential(random);
    gboolean found = FALSE;
    Change change, best;
    while (excursion_next(excursion, row, least + HOPELESS * temperature, &change)) {
        double score =
            excursion_score(excursion, &change) - temperature * grasp_random_exponential(random);
        if (score < least) {
            least = score;
            best = change;
            found = TRUE;
        }
    }
    if (found)
        excursion_apply(excursion, &best);
    return found ? stir_of(walk, excursion_score(excursion, &best), temperature) : 0;
}

static void take_turn(Annealing *annealing, Source source, Account *account)
{
    Excursion *excursion = &annealing->excursion;
    Walk *walk = excursion->walk;
    int64_t before = walk->pace.work;
    if (++account->next_row >= source_rows(walk, source)) {
        account->next_row = 0;
        if (source.span == SPAN_FOCUS && source.kind != GRASP_MOVE_FLIP)
            focus_renew(walk, excursion->activity);
        else if (source.span == SPAN_FOCUS)
            focus_renew(walk, NULL);
    }
    if (!walk_spend(walk, TICKS_OF_MOVE) && source_rows(walk, source) > 0) {
        Row row = row_open(walk, source, account->next_row);
        if (source.kind == GRASP_MOVE_FLIP && row.form == ROW_SCANNED && walk->rungs.delta)
            row.form = ROW_PLAIN;
        double temperature = climate_temperature(&excursion->climate);
        account->moved += row.form == ROW_SCANNED ? try_together(excursion, &row, temperature)
                                                  : try_each(excursion, &row, temperature);
    }
    double work = (double)(walk->pace.work - before);
    account->work += work;
    account->due += work / account->share;
    double rate = WEIGHT_RATE * work / (TICKS_FOR_EACH_ENTRY * walk->neighbourhood.length);
    if (walk->rungs.violation)
        climate_adapt(&excursion->climate, walk->now.violation == 0, MIN(rate, 0.2));
}

static void review(Annealing *annealing, float *yields)
{
    float best = 0;
    for (int i = 0; i < annealing->sources.count; i++) {
        const Account *account = &annealing->accounts[i];
        if (account->work > 0)
            yields[i] += ((float)(account->moved / account->work) - yields[i]) / 4;
        yields[i] = yields[i] > 1e-20F ? yields[i] : 0;
        best = MAX(best, yields[i]);
    }
    for (int i = 0; i < annealing->sources.count; i++) {
        Account *account = &annealing->accounts[i];
        *account = (Account){.next_row = account->next_row,
                             .due = account->due,
                             .share = best > 0 ? MAX(yields[i] / best, LEAST_SHARE) : 1};
    }
}

void search_by_annealing(Builtin *builtin, Errand *errand)
{
    Walk *walk = &builtin->walk;
    Annealing annealing = {excursion_begin(builtin, errand), sources_to_sample(walk), {{0}}};
    for (int i = 0; i < annealing.sources.count; i++)
        annealing.accounts[i].next_row = grasp_random_below(
            walk->step->random, MAX(source_rows(walk, annealing.sources.list[i]), 1));
    if (errand->lessons.heat == 0)
        errand->lessons.heat = HEAT_OF_CLIMB * typical_climb(&annealing);
    for (int64_t next_review = 0;
         annealing.sources.count > 0 && !excursion_is_over(&annealing.excursion);) {
        if (walk->pace.work >= next_review) {
            review(&annealing, errand->lessons.yields);
            next_review = walk->pace.work + errand->work / REVIEWS;
        }
        int turn = 0;
        for (int i = 1; i < annealing.sources.count; i++)
            if (annealing.accounts[i].due < annealing.accounts[turn].due)
                turn = i;
        take_turn(&annealing, annealing.sources.list[turn], &annealing.accounts[turn]);
    }
    review(&annealing, errand->lessons.yields);
    excursion_end(&annealing.excursion);
}
