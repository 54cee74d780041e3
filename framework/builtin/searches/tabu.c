/* Tabu search: always the best move, bar those that would undo a recent one and give no new best.
 */
#include "builtin/searches/excursion.h"

#include <string.h>

#define WEIGHT_RATE TUNE("TRATE", 0.2)

/* Of a source whose rows are drawn, or are of near items. */
#define SHORT_ROWS_IN_ROUND 12

#define MOVES_FOR_EACH_FOCUS 8

typedef struct {
    Builtin *builtin;
    Excursion excursion;
    Sources sources;
    double reach;
    uint64_t last_ban;
    Choice prize;
    gboolean sees_land; /* a move that was judged in this round leads to feasible ground */
    int32_t rows[MOST_SOURCES], next_row[MOST_SOURCES];
} Tabu;

/* An attribute is an entry with a value. Moves that shift whole stretches have a value wherever it
 * stands, which is kept as an entry with one value past the last. */
static uint64_t *attribute(const Builtin *builtin, int32_t entry, int32_t value)
{
    uint64_t stride = (uint64_t)neighbourhood_values(&builtin->walk.neighbourhood) + 1;
    uint64_t index = (uint64_t)entry * stride + (uint64_t)value;
    return &builtin->forbidden_until[index & builtin->forbidden_mask];
}

/* Nothing is known of a move of the problem's own but the cost that it leads to. */
static uint64_t *attribute_of_value(const Builtin *builtin, double value)
{
    float rounded = fabs(value) < G_MAXFLOAT ? (float)value : 0;
    uint32_t bits = 0;
    memcpy(&bits, &rounded, sizeof bits);
    return &builtin->forbidden_until[bits * 0x9e3779b97f4a7c15U >> 40 & builtin->forbidden_mask];
}

/* The two attributes that a move would give the solution or, if not `gained`, take from it. */
static void find_attributes(const Builtin *builtin, const Change *change, gboolean gained,
                            uint64_t *attributes[2])
{
    const Walk *walk = &builtin->walk;
    const int32_t *solution = walk->step->solution;
    GraspMove move = change->move;
    int32_t first = move.first, second = move.second;
    if (move.kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL)) {
        attributes[0] = attributes[1] = attribute(builtin, first, gained ? second : solution[first]);
    } else if (move.kind == GRASP_MOVE_OWN) {
        attributes[0] = attributes[1] =
            attribute_of_value(builtin, walk->now.value + (gained ? change->loss : 0));
    } else if (move.kind & (GRASP_MOVE_SWAP | GRASP_MOVE_EXCHANGE) && !walk->neighbourhood.lists) {
        attributes[0] = attribute(builtin, first, solution[gained ? second : first]);
        attributes[1] = attribute(builtin, second, solution[gained ? first : second]);
    } else {
        int32_t one = solution[first], other = solution[second];
        attributes[0] = attribute(builtin, one == GRASP_END ? other : one, walk->neighbourhood.length);
        attributes[1] = attribute(builtin, other == GRASP_END ? one : other, walk->neighbourhood.length);
    }
}

static gboolean is_allowed(const Tabu *tabu, const Change *change)
{
    const Builtin *builtin = tabu->builtin;
    uint64_t *attributes[2];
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
        return (int32_t)(tabu->reach * (TUNE("TF", 0.6) * walk->focus_count + grasp_random_below(random, (int)TUNE("TR", 10))));
    double movable = focus_exists(walk) ? walk->focus_count : neighbourhood->length;
    if (neighbourhood->members)
        movable = MIN(movable, 2.0 * MIN(neighbourhood->members, neighbourhood->length - neighbourhood->members));
    int32_t mean = (int32_t)MAX(1, MIN(tabu->reach * (2 + movable / 16), movable / 3));
    return 1 + grasp_random_below(random, 2 * mean);
}

static void forbid_undoing(Tabu *tabu, const Change *change)
{
    uint64_t *attributes[2];
    find_attributes(tabu->builtin, change, FALSE, attributes);
    for (int i = 0; i < 2; i++) {
        *attributes[i] = tabu->builtin->tabu_clock + (uint64_t)draw_tenure(tabu);
        tabu->last_ban = MAX(tabu->last_ban, *attributes[i]);
    }
}

/* The same as look_at_row() for a scanned row of labels, where most of the time of colouring and its
 * like goes. A move that is forbidden is not judged further. */
static void look_at_labels(Tabu *tabu, int32_t entry, Choice *choice)
{
    Walk *walk = &tabu->builtin->walk;
    const double *deltas = walk->deltas, sign = walk->sign;
    double bar = excursion_bar(&tabu->excursion, choice->score);
    for (int32_t label = 0, labels = walk->neighbourhood.labels; label < labels; label++) {
        if (G_LIKELY(!(sign * deltas[label] <= bar)) || label == walk->step->solution[entry])
            continue;
        Change change = {{GRASP_MOVE_RELABEL, entry, label}, 1, sign * deltas[label], 0};
        gboolean is_free = *attribute(tabu->builtin, entry, label) < tabu->builtin->tabu_clock;
        if (!isfinite(change.loss) || (!is_free && walk->now.value + change.loss >= tabu->excursion.best.value && tabu->excursion.best.violation == 0))
            continue;
        change.violation = walk->rungs.violation ? walk_violation_change(walk, &change) : 0;
        double score = excursion_score(&tabu->excursion, &change);
        if (score <= choice->score && (is_free || is_allowed(tabu, &change))) {
            choice_offer(choice, walk, &change, score);
            bar = excursion_bar(&tabu->excursion, score);
        }
    }
}

static void look_at_row(Tabu *tabu, Source source, int32_t index, Choice *choice)
{
    Walk *walk = &tabu->builtin->walk;
    Change change;
    Row row = row_open(walk, source, index);
    if (row.form == ROW_SCANNED && row.kind == GRASP_MOVE_RELABEL) {
        look_at_labels(tabu, row.first, choice);
        return;
    }
    while (row_next(walk, &row, excursion_bar(&tabu->excursion, choice->score), &change)) {
        double score = excursion_score(&tabu->excursion, &change);
        tabu->sees_land |= excursion_lands(&tabu->excursion, &change);
        if (excursion_is_prize(&tabu->excursion, &change) && change.loss <= tabu->prize.score)
            choice_offer(&tabu->prize, walk, &change, change.loss);
        if (score <= choice->score && is_allowed(tabu, &change))
            choice_offer(choice, walk, &change, score);
    }
}

static Choice choose(Tabu *tabu, uint64_t made)
{
    const Walk *walk = &tabu->builtin->walk;
    Choice choice = tabu->prize = (Choice){.score = INFINITY};
    tabu->sees_land = FALSE;
    for (int i = 0; i < tabu->sources.count; i++) {
        int32_t rows = source_rows(walk, tabu->sources.list[i]), *index = &tabu->next_row[i];
        /* What lies outside a learnt focus gets a look now and then. */
        if (tabu->sources.list[i].span == SPAN_ALL && focus_exists(walk) && made % (uint64_t)TUNE("OUT", 8) != 0 && tabu->sources.list[i].kind != GRASP_MOVE_OWN)
            continue;
        for (int32_t left = MIN(tabu->rows[i], rows); left > 0 && !walk->pace.stopped; left--) {
            *index = *index < rows ? *index : 0;
            look_at_row(tabu, tabu->sources.list[i], (*index)++, &choice);
        }
    }
    return tabu->prize.ties > 0 ? tabu->prize : choice;
}

static int32_t rows_in_round(const Walk *walk, Source source)
{
    if (source.span == SPAN_FOCUS)
        return source.kind == GRASP_MOVE_EXCHANGE ? (int32_t)TUNE("TROWS", 100) : G_MAXINT32;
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
                 .sources = walk_is_ordered(walk) ? sources_to_descend(walk, TRUE) : sources_to_sample(walk),
                 .reach = errand->reach};
    for (int i = 0; i < tabu.sources.count; i++)
        tabu.rows[i] = rows_in_round(walk, tabu.sources.list[i]);
    uint64_t most = errand->moves ? errand->moves : UINT64_MAX;
    for (uint64_t made = 0; made < most && !excursion_is_over(&tabu.excursion); made++) {
        builtin->tabu_clock++;
        focus_renew(walk, made % MOVES_FOR_EACH_FOCUS ? NULL : tabu.excursion.activity);
        Choice choice = choose(&tabu, made);
        if (walk_spend(walk, TICKS_OF_MOVE) || choice.ties == 0)
            continue;
        forbid_undoing(&tabu, &choice.change);
        walk->own = choice.own;
        excursion_apply(&tabu.excursion, &choice.change);
        climate_adapt(&tabu.excursion.climate, walk->now.violation == 0 || (TUNE("LAND", 1) && tabu.sees_land), WEIGHT_RATE);
    }
    builtin->tabu_clock = MAX(builtin->tabu_clock, tabu.last_ban);
    excursion_end(&tabu.excursion);
}
