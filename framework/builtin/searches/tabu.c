/* Tabu search: always the best move, bar those that would undo a recent one and give no new best.
 */
#include "builtin/searches/tabu.h"

#include <string.h>

#define WEIGHT_RATE 0.2

/* Of a source whose rows are drawn, or are of near items. */
#define SHORT_ROWS_IN_ROUND 12

/* Of exchanges within a focus. */
#define MOST_FOCUSED_ROWS 100

#define MOVES_FOR_EACH_FOCUS 8

/* What lies outside a learnt focus gets a look in one round of this many. */
#define ROUNDS_FOR_EACH_OUTLOOK 8

/* Fewer members than this have their exchanges all judged. */
#define FEWEST_FOR_RANKING 24

/* Nothing is known of a move of the problem's own but the cost that it leads to. */
static double *attribute_of_value(const Builtin *builtin, double value)
{
    float rounded = fabs(value) < G_MAXFLOAT ? (float)value : 0;
    uint32_t bits = 0;
    memcpy(&bits, &rounded, sizeof bits);
    return &builtin->forbidden_until[bits * 0x9e3779b97f4a7c15U >> 40 & builtin->forbidden_mask];
}

/* The two attributes that a move would give the solution or, if not `gained`, take from it. Moves
 * that shift whole stretches have a value wherever it stands, which is kept as an entry with one
 * value past the last. */
static void find_attributes(const Builtin *builtin, const Change *change, gboolean gained,
                            double *attributes[2])
{
    const Walk *walk = &builtin->walk;
    const int32_t *solution = walk->step->solution;
    GraspMove move = change->move;
    int32_t first = move.first, second = move.second;
    if (move.kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL)) {
        attributes[0] = attributes[1] =
            tabu_attribute(builtin, first, gained ? second : solution[first]);
    } else if (move.kind == GRASP_MOVE_OWN) {
        attributes[0] = attributes[1] =
            attribute_of_value(builtin, walk->now.value + (gained ? change->loss : 0));
    } else if (move.kind & (GRASP_MOVE_SWAP | GRASP_MOVE_EXCHANGE) && !walk->neighbourhood.lists) {
        attributes[0] = tabu_attribute(builtin, first, solution[gained ? second : first]);
        attributes[1] = tabu_attribute(builtin, second, solution[gained ? first : second]);
    } else {
        int32_t one = solution[first], other = solution[second];
        attributes[0] =
            tabu_attribute(builtin, one == GRASP_END ? other : one, walk->neighbourhood.length);
        attributes[1] =
            tabu_attribute(builtin, other == GRASP_END ? one : other, walk->neighbourhood.length);
    }
}

/* A list that is turned round or renumbered is often the same solution, and there is always one. */
static gboolean is_idle(const Walk *walk, const Change *change)
{
    return (walk->rungs.list_cost || walk->survey->links.is_exact) && change->violation == 0 &&
           fabs(change->loss) <= rounding_margin(walk->now.value);
}

static gboolean is_allowed(const Tabu *tabu, const Change *change)
{
    const Builtin *builtin = tabu->builtin;
    if (is_idle(&builtin->walk, change))
        return FALSE;
    double *attributes[2];
    find_attributes(builtin, change, TRUE, attributes);
    if (*attributes[0] < builtin->tabu_clock && *attributes[1] < builtin->tabu_clock)
        return TRUE;
    Standing now = builtin->walk.now;
    Standing after = {now.value + change->loss, MAX(now.violation + change->violation, 0)};
    return standing_is_better(after, tabu->excursion.best);
}

/* Labels with a focus get the tenure of Galinier and Hao. Where a move forbids whole entries or
 * values, a long one would soon leave no move at all. */
static int32_t draw_tenure(const Tabu *tabu)
{
    const Walk *walk = &tabu->builtin->walk;
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    GraspRandom *random = walk->step->random;
    if (neighbourhood->labels && walk->rungs.focus)
        return (int32_t)(tabu->reach * (0.6 * walk->focus_count + grasp_random_below(random, 10)));
    double movable = focus_exists(walk) ? walk->focus_count : neighbourhood->length;
    if (neighbourhood->members)
        movable = MIN(movable, 2.0 * MIN(neighbourhood->members,
                                         neighbourhood->length - neighbourhood->members));
    int32_t mean = (int32_t)MAX(1, MIN(tabu->reach * (2 + movable / 16), movable / 3));
    return 1 + grasp_random_below(random, 2 * mean);
}

static void forbid_undoing(Tabu *tabu, const Change *change)
{
    double *attributes[2];
    find_attributes(tabu->builtin, change, FALSE, attributes);
    for (int i = 0; i < 2; i++) {
        *attributes[i] = tabu->builtin->tabu_clock + draw_tenure(tabu);
        tabu->last_ban = MAX(tabu->last_ban, *attributes[i]);
    }
}

void tabu_look_at_row(Tabu *tabu, Source source, int32_t index)
{
    Walk *walk = &tabu->builtin->walk;
    const Excursion *excursion = &tabu->excursion;
    Change change;
    Row row = row_open(walk, source, index);
    while (excursion_next(excursion, &row, tabu->choice.score, &change)) {
        double score = excursion_score(excursion, &change);
        tabu->sees_land |= excursion_lands(excursion, &change);
        if (excursion_is_prize(excursion, &change) && change.loss <= tabu->prize.score)
            choice_offer(&tabu->prize, walk, &change, change.loss);
        if (score <= tabu->choice.score && is_allowed(tabu, &change))
            choice_offer(&tabu->choice, walk, &change, score);
    }
}

static void look_at_source(Tabu *tabu, int turn)
{
    const Walk *walk = &tabu->builtin->walk;
    Source source = tabu->sources.list[turn];
    int32_t rows = source_rows(walk, source), *index = &tabu->next_row[turn];
    if (tabu->skims_labels && tabu_can_skim(tabu, source)) {
        tabu->skims_labels = tabu_skim_labels(tabu, source);
        if (tabu->skims_labels)
            return;
    }
    if (source.kind == GRASP_MOVE_EXCHANGE && walk->neighbourhood.encoding == GRASP_SUBSET &&
        !walk->rungs.violation && rows >= FEWEST_FOR_RANKING) {
        tabu_look_at_weakest(tabu, source);
        return;
    }
    for (int32_t left = MIN(tabu->rows[turn], rows); left > 0 && !walk->pace.stopped; left--) {
        *index = *index < rows ? *index : 0;
        tabu_look_at_row(tabu, source, (*index)++);
    }
}

static const Choice *choose(Tabu *tabu, gboolean looks_out)
{
    tabu->choice = tabu->prize = (Choice){.score = INFINITY};
    tabu->sees_land = FALSE;
    for (int turn = 0; turn < tabu->sources.count; turn++) {
        Source source = tabu->sources.list[turn];
        if (looks_out || source.span != SPAN_ALL || source.kind == GRASP_MOVE_OWN)
            look_at_source(tabu, turn);
    }
    return tabu->prize.ties > 0 ? &tabu->prize : &tabu->choice;
}

static int32_t rows_in_round(const Walk *walk, Source source)
{
    if (source.span == SPAN_FOCUS)
        return source.kind == GRASP_MOVE_EXCHANGE ? MOST_FOCUSED_ROWS : G_MAXINT32;
    if (source.span != SPAN_ALL || source.kind & (GRASP_MOVE_OWN | GRASP_MOVE_SEGMENT))
        return SHORT_ROWS_IN_ROUND;
    if (focus_exists(walk))
        return 1;
    return builtin_rows_in_round(&walk->neighbourhood, source.kind, GRASP_SEARCH_TABU);
}

void search_by_tabu(Builtin *builtin, Errand *errand)
{
    Walk *walk = &builtin->walk;
    Tabu tabu = {.builtin = builtin,
                 .excursion = excursion_begin(builtin, errand),
                 .sources = walk_is_ordered(walk) ? sources_to_descend(walk, TRUE)
                                                  : sources_to_sample(walk),
                 .reach = errand->reach,
                 .skims_labels = TRUE};
    for (int i = 0; i < tabu.sources.count; i++)
        tabu.rows[i] = rows_in_round(walk, tabu.sources.list[i]);
    uint64_t most = errand->moves ? errand->moves : UINT64_MAX;
    for (uint64_t made = 0; made < most && !excursion_is_over(&tabu.excursion); made++) {
        builtin->tabu_clock++;
        focus_renew(walk, made % MOVES_FOR_EACH_FOCUS ? NULL : tabu.excursion.activity);
        const Choice *choice =
            choose(&tabu, !focus_exists(walk) || made % ROUNDS_FOR_EACH_OUTLOOK == 0);
        if (walk_spend(walk, TICKS_OF_MOVE) || choice->ties == 0)
            continue;
        forbid_undoing(&tabu, &choice->change);
        walk->own = choice->own;
        excursion_apply(&tabu.excursion, &choice->change);
        climate_adapt(&tabu.excursion.climate, walk->now.violation == 0 || tabu.sees_land,
                      WEIGHT_RATE);
    }
    builtin->tabu_clock = MAX(builtin->tabu_clock, tabu.last_ban);
    excursion_end(&tabu.excursion);
}
