/* Descent, annealing and relinking in the sparse form. A vertex only goes to a slot near its own,
 * or near that of a neighbour. */
#include "sparse/starts.h"

#include <string.h>

/* One long annealing beats many short ones, but one that the clock cuts off while hot is lost. */
#define SHARE_OF_RUN 0.35
#define SHARE_OF_RUN_IN_A_CROWD 0.15
/* A start of the user's, or a relinked one, is ironed first if that takes no more of the search. */
#define SHARE_OF_IRONING 0.1
#define FEWEST_SWEEPS 16.0
#define MOST_SWEEPS_A_VERTEX 20.0

/* The first temperature is a share of what a vertex costs, and the last of what a step does. */
#define FIRST_HEAT 0.5
#define LAST_HEAT 0.45
#define LEAST_COOLING 3
#define COOLING_ROOTS 8

/* A gain below this share of the pitch may be an error of rounding. */
#define LEAST_GAIN 1e-3F
#define MOST_PASSES 100
#define THRESHOLDS 1024
#define FETCHED_AHEAD 12

/* How one sweep draws its partners and judges its swaps. */
typedef struct {
    float heat;
    uint32_t jumps;     /* of 16 turns, so many start from a neighbour */
    uint32_t jump_bits; /* and pass up to 2 to this power of slots */
    float thresholds[THRESHOLDS];
} Sweep;

/* A hub is near many, which would all pay to weigh it. It moves on its own turn. */
static inline gboolean is_worth_weighing(const Net *net, int32_t vertex, int32_t other)
{
    return other != vertex && net_degree(net, other) <= 8 * net_degree(net, vertex) + 32;
}

/* `draw` has 16 bits, as below. */
static inline int32_t neighbour_of(const Net *net, int32_t vertex, uint64_t draw)
{
    return net->links[net->start[vertex] + (draw * net_degree(net, vertex) >> 16)].to;
}

/* On open ground. The nearest are drawn most often. */
static inline int32_t near_slot(const Ground *ground, int32_t slot, uint64_t draw)
{
    uint64_t count = (uint64_t)ground->near_count;
    return ground->near[(uint64_t)slot * count + (draw * (draw + 65536) * count >> 33)];
}

/* The vertices come in another order than the slots, which the processor cannot foresee. */
static inline void fetch_near(const Ground *ground, int32_t slot)
{
    const int32_t *near = ground->near + (size_t)slot * (size_t)ground->near_count;
    __builtin_prefetch(near);
    __builtin_prefetch(near + ground->near_count - 1);
}

/* Near numbers are near places, so short and long jumps are drawn alike from their numbers. */
static inline int32_t jump_from(const Ground *ground, const Sweep *sweep, int32_t slot,
                                uint64_t bits)
{
    uint32_t width = 1 + (uint32_t)((bits & 0xff) * sweep->jump_bits >> 8);
    int32_t target = slot ^ (int32_t)((bits >> 8) & ((1U << width) - 1));
    return target < ground->slots ? target : slot;
}

ALWAYS_INLINE int32_t partner_in_the_open(const Board *board, const Sweep *sweep, int32_t vertex,
                                          uint64_t bits)
{
    if ((bits & 15) >= sweep->jumps)
        return board->tenant[near_slot(board->ground, board->place[vertex], bits >> 4 & 0xffff)];
    int32_t slot = board->place[neighbour_of(board->net, vertex, bits >> 4 & 0xffff)];
    return board->tenant[jump_from(board->ground, sweep, slot, bits >> 20)];
}

/* Where sites hold many, only those at their borders can gain: they are found along the links. */
ALWAYS_INLINE int32_t partner_in_a_crowd(const Board *board, const Sweep *sweep, int32_t vertex,
                                         uint64_t bits, GraspRandom *random)
{
    const Ground *ground = board->ground;
    int32_t other = neighbour_of(board->net, vertex, bits >> 4 & 0xffff);
    int32_t own = ground->site[board->place[vertex]], slot = board->place[other];
    if (ground->site[slot] == own)
        return vertex;
    if ((bits & 15) < sweep->jumps) {
        other = board->tenant[jump_from(ground, sweep, slot, bits >> 20)];
    } else {
        uint64_t draws = grasp_random_bits(random);
        for (uint64_t steps = 1 + (bits & 3); steps > 0; steps--, draws >>= 16) {
            int32_t next = neighbour_of(board->net, other, draws & 0xffff);
            other = ground->site[board->place[next]] == own ? other : next;
        }
    }
    return ground->site[board->place[other]] == own ? vertex : other;
}

/* Returns the links that it weighed. */
ALWAYS_INLINE size_t sweep_with(Board *board, const Sweep *sweep, Metric metric, gboolean is_open)
{
    const Net *net = board->net;
    GraspRandom random = *board->step->random;
    size_t work = 0;
    for (int32_t vertex = 0; vertex < net->linked; vertex++) {
        if (vertex % 1024 == 0 && board_should_stop(board, 8 * (size_t)MIN(net->linked, 1024)))
            break;
        if (is_open && vertex + FETCHED_AHEAD < net->linked)
            fetch_near(board->ground, board->place[vertex + FETCHED_AHEAD]);
        uint64_t bits = grasp_random_bits(&random);
        int32_t other = is_open ? partner_in_the_open(board, sweep, vertex, bits >> 10)
                                : partner_in_a_crowd(board, sweep, vertex, bits >> 10, &random);
        work += is_open ? 4 : 2;
        if (!is_worth_weighing(net, vertex, other))
            continue;
        work += net_degree(net, vertex) + net_degree(net, other) + (is_open ? 0 : 12);
        if (board_delta(board, metric, vertex, other) <
                sweep->heat * sweep->thresholds[bits % THRESHOLDS] &&
            board_allows(board, vertex, other))
            board_swap(board, vertex, other);
    }
    *board->step->random = random;
    return work;
}

/* The usual metrics get loops of their own. */
static size_t make_sweep(Board *board, const Sweep *sweep)
{
    Metric metric = board->ground->metric;
    if (metric == HIERARCHY)
        return sweep_with(board, sweep, HIERARCHY, FALSE);
    if (!board->ground->is_open)
        return sweep_with(board, sweep, metric, FALSE);
    if (metric == MANHATTAN)
        return sweep_with(board, sweep, MANHATTAN, TRUE);
    return metric == EUCLIDEAN ? sweep_with(board, sweep, EUCLIDEAN, TRUE)
                               : sweep_with(board, sweep, metric, TRUE);
}

static void wake(Board *board, int32_t vertex)
{
    board->marks[vertex] = TRUE;
    for (uint32_t i = board->net->start[vertex]; i < board->net->start[vertex + 1]; i++)
        board->marks[board->net->links[i].to] = TRUE;
}

/* The partners of a descent: the tenants of the nearest slots, or else the neighbours. */
static gboolean improve(Board *board, int32_t vertex)
{
    const Ground *ground = board->ground;
    const Net *net = board->net;
    gboolean is_open = ground->is_open;
    size_t count = is_open ? (size_t)ground->near_count : MIN(net_degree(net, vertex), MOST_NEAR);
    for (size_t i = 0; i < count; i++) {
        int32_t other = is_open
                            ? board->tenant[ground->near[(size_t)board->place[vertex] * count + i]]
                            : net->links[net->start[vertex] + i].to;
        if (!is_worth_weighing(net, vertex, other) ||
            ground->site[board->place[other]] == ground->site[board->place[vertex]])
            continue;
        float delta = ground->metric == MANHATTAN
                          ? board_delta(board, MANHATTAN, vertex, other)
                          : board_delta(board, ground->metric, vertex, other);
        if (delta < -LEAST_GAIN * ground->pitch && board_allows(board, vertex, other)) {
            board_swap(board, vertex, other);
            wake(board, vertex);
            wake(board, other);
            return TRUE;
        }
    }
    return FALSE;
}

static void descend(Board *board)
{
    const Net *net = board->net;
    memset(board->marks, TRUE, (size_t)net->count);
    gboolean has_moved = TRUE;
    for (int32_t pass = 0; pass < MOST_PASSES && has_moved; pass++) {
        has_moved = FALSE;
        for (int32_t vertex = 0; vertex < net->linked; vertex++) {
            if (!board->marks[vertex])
                continue;
            if (board_should_stop(board, MOST_NEAR * (size_t)net_degree(net, vertex)))
                return;
            board->marks[vertex] = FALSE;
            has_moved |= improve(board, vertex);
        }
    }
}

void sparse_descend(GraspStep *step, GraspDescent descent)
{
    (void)descent;
    Board *board = board_take(step);
    descend(board);
    board_give_if_better(board);
}

/* The longer the links, the more there is to gain far away. */
static void plan_sweeps(Sweep *sweep, const Board *board, double cost)
{
    const Ground *ground = board->ground;
    double steps = 2 * fabs(cost) / board->net->start[board->net->count] / ground->pitch;
    double slots = ground->is_open ? 4 * steps * steps : 4.0 * ground->slots / ground->sites;
    if (ground->metric == HIERARCHY)
        slots *= 8;
    sweep->jump_bits = g_bit_storage((gulong)fmin(slots, ground->slots));
    sweep->jumps = (uint32_t)(ground->is_open ? CLAMP(steps - 1, 1, 6) : 8);
    for (size_t i = 0; i < THRESHOLDS; i++)
        sweep->thresholds[i] = (float)grasp_random_exponential(board->step->random);
}

/* The temperature falls by one factor at each stage. Roots give it alike on every machine. */
static void cool(Board *board, Sweep *sweep, double first, double last, double work)
{
    double factor = last / first, done = 0;
    for (int32_t root = 0; root < COOLING_ROOTS; root++)
        factor = sqrt(factor);
    for (int32_t stage = 1; stage <= 1 << COOLING_ROOTS; stage++) {
        sweep->heat = (float)(first *= factor);
        while (done < work * stage / (1 << COOLING_ROOTS) && !board->stopped)
            done += (double)make_sweep(board, sweep);
    }
}

static void anneal(Board *board, double work, double reach)
{
    double cost = board_cost(board), last = LAST_HEAT * board->ground->pitch;
    double first = fmax(FIRST_HEAT * fabs(cost) / board->net->linked, LEAST_COOLING * last);
    Sweep sweep;
    plan_sweeps(&sweep, board, cost);
    cool(board, &sweep, first * sqrt(reach), last, work);
    descend(board);
}

void sparse_anneal(GraspStep *step, uint64_t length, double reach)
{
    Board *board = board_take(step);
    const Net *net = board->net;
    if (net->linked == 0 || !(board->ground->pitch > 0))
        return;
    double sweep = 2.0 * net->start[net->count];
    double share = board->ground->is_open ? SHARE_OF_RUN : SHARE_OF_RUN_IN_A_CROWD;
    double work = fmax(fmin(share * board->run_work, MOST_SWEEPS_A_VERTEX * net->linked * sweep),
                       FEWEST_SWEEPS * sweep);
    work *= (double)length / SPARSE_SEARCH_LENGTH;
    if (board->ground->is_open && work_of_ironing(board) < SHARE_OF_IRONING * work) {
        iron_layout(board, 0);
        board_give_if_better(board);
        board_take(step);
    }
    anneal(board, work, reach);
    board_give_if_better(board);
}

/* Vertices that follow each other are near in the net, so whole patches take the guide's places. */
void sparse_relink(GraspStep *step, const int32_t *guide, double share)
{
    Board *board = board_take(step);
    const Net *net = board->net;
    const int32_t *slot_of_seat = board->qap->sparse->slot_of_seat;
    int32_t unlike = 0;
    for (int32_t facility = 0; facility < net->count; facility++)
        unlike += step->solution[facility] != guide[facility];
    int32_t left = (int32_t)ceil(share * unlike);
    int32_t vertex = grasp_random_below(step->random, net->count);
    for (; left > 0; vertex = (vertex + 1) % net->count) {
        int32_t other = board->tenant[slot_of_seat[guide[net->facility[vertex]]]];
        if (other == vertex)
            continue;
        board_swap(board, vertex, other);
        left -= 1 + (board->place[other] == slot_of_seat[guide[net->facility[other]]]);
    }
    board_give(board);
}
