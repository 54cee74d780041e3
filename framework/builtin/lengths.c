/* How much a search looks at in one round, and how long the shortest one is. */
#include "builtin/builtin_private.h"

#include "core/instance.h"

/* A neighbourhood that is searched in part offers about this many moves in a round. */
#define MOVES_IN_PART 2048
#define FEWEST_ROWS 4

/* The shortest search looks at this many moves for each entry, within a range of sweeps. */
#define MOVES_FOR_EACH_ENTRY 400
#define PLAIN_MOVES_FOR_EACH_ENTRY 200 /* without deltas */
#define FEWEST_SWEEPS 4
#define MOST_SWEEPS 100

/* The same as work: so many ticks for each entry, but at least so many plain costs without deltas.
 */
#define TICKS_FOR_EACH_ENTRY 2000
#define PLAIN_COSTS_FOR_EACH_ENTRY 24

/* Exchanges far outnumber the flips or relabellings beside them, and would take all the time. And
 * tabu search gains more from many moves than from the very best of a large neighbourhood. */
int32_t builtin_rows_in_round(const Neighbourhood *neighbourhood, GraspMoveKind kind,
                              GraspSearch search)
{
    int32_t rows = neighbourhood_rows(neighbourhood, kind);
    gboolean is_extra = kind == GRASP_MOVE_EXCHANGE && neighbourhood->kind_count > 1;
    gboolean is_small = kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL);
    double size = neighbourhood_size(neighbourhood, kind);
    double wanted = is_extra ? MOVES_IN_PART / 4 : MOVES_IN_PART;
    if (is_small || size <= wanted || (search == GRASP_SEARCH_ANNEAL && !is_extra))
        return rows;
    int32_t part = (int32_t)(rows * wanted / size);
    return MIN(rows, MAX(part, FEWEST_ROWS));
}

static double moves_in_round(const Neighbourhood *neighbourhood, GraspSearch search)
{
    double moves = 0;
    for (int i = 0; i < neighbourhood->kind_count; i++) {
        GraspMoveKind kind = neighbourhood->kinds[i];
        moves += neighbourhood_size(neighbourhood, kind) *
                 builtin_rows_in_round(neighbourhood, kind, search) /
                 neighbourhood_rows(neighbourhood, kind);
    }
    return MAX(moves, 1);
}

uint64_t builtin_search_length(const GraspInstance *instance, GraspSearch search)
{
    Neighbourhood neighbourhood;
    if (!neighbourhood_init(&neighbourhood, instance, NULL))
        return 1;
    double sweep = moves_in_round(&neighbourhood, GRASP_SEARCH_ANNEAL);
    double moves = instance->problem->delta ? MOVES_FOR_EACH_ENTRY : PLAIN_MOVES_FOR_EACH_ENTRY;
    double sweeps = moves * neighbourhood.length / sweep;
    sweeps = CLAMP(sweeps, FEWEST_SWEEPS, MIN(MOST_SWEEPS, FEWEST_SWEEPS + neighbourhood.length));
    return (uint64_t)MAX(1, sweeps * sweep / moves_in_round(&neighbourhood, search));
}

double builtin_search_work(const GraspInstance *instance, const Survey *survey)
{
    const GraspProblem *problem = instance->problem;
    double length = instance->shape.length;
    gboolean is_quick = problem->delta || problem->scan || problem->insertion ||
                        problem->list_cost || problem->judge_move ||
                        (survey && (survey->links.is_exact || survey->bonds.starts));
    return length * MAX(TICKS_FOR_EACH_ENTRY, is_quick ? 0 : PLAIN_COSTS_FOR_EACH_ENTRY * length);
}

void builtin_measure_errand(Errand *errand, const GraspInstance *instance, const Survey *survey,
                            uint64_t length)
{
    double effort = (double)length / (double)builtin_search_length(instance, GRASP_SEARCH_ANNEAL);
    errand->moves = errand->search == SEARCH_TABU ? length : 0;
    errand->work =
        errand->moves ? ENDLESS_WORK : work_of(effort * builtin_search_work(instance, survey));
}
