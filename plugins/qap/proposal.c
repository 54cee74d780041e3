/* The moves of a proposal mostly form one long chain, of which no part can be made alone. So the
 * best few are found afresh: from today's layout, each is the exchange that saves most. */
#include "plan.h"

#include <math.h>

/* With more seats, only the exchanges that bring a facility to its proposed seat are tried. */
#define MOST_SEATS_FOR_ALL_PAIRS 250
/* Past this, even those take longer than a search is likely to. */
#define MOST_SEATS 2000

typedef struct {
    int32_t first, second;
    double saving;
} Exchange;

/* By how much the sum falls if two facilities trade seats. */
static double fall_of(const QapMatrices *matrices, const int32_t *place, size_t i, size_t j)
{
    size_t n = (size_t)matrices->n, p = (size_t)place[i], q = (size_t)place[j];
    const int64_t *flow = matrices->flow, *distance = matrices->distance;
    const int64_t *linear = matrices->linear;
    double fall = 0;
    for (size_t k = 0; k < n; k++) {
        size_t r = (size_t)place[k], after = k == i ? q : k == j ? p : r;
        fall += (double)flow[i * n + k] * (double)(distance[p * n + r] - distance[q * n + after]) +
                (double)flow[j * n + k] * (double)(distance[q * n + r] - distance[p * n + after]);
        if (after == r)
            fall += (double)(flow[k * n + i] - flow[k * n + j]) *
                    (double)(distance[r * n + p] - distance[r * n + q]);
    }
    if (linear)
        fall += (double)(linear[i * n + p] - linear[i * n + q]) +
                (double)(linear[j * n + q] - linear[j * n + p]);
    return fall;
}

static gboolean may_trade(const Qap *qap, const int32_t *place, int32_t i, int32_t j)
{
    const uint8_t *forbidden = qap->matrices.forbidden;
    size_t n = (size_t)qap->matrices.n;
    return !forbidden || !(forbidden[(size_t)i * n + (size_t)place[j]] ||
                           forbidden[(size_t)j * n + (size_t)place[i]]);
}

static Exchange best_exchange(const Qap *qap, const int32_t *now, const int32_t *proposed)
{
    int32_t n = qap->matrices.n;
    double sign = qap->sense == GRASP_MAXIMIZE ? -1 : 1;
    Exchange best = {0};
    for (int32_t i = 0; i < grasp_names_count(qap->layout->facilities); i++) {
        for (int32_t j = i + 1; j < n; j++) {
            gboolean is_tried =
                n <= MOST_SEATS_FOR_ALL_PAIRS || now[j] == proposed[i] || now[i] == proposed[j];
            if (!is_tried || !may_trade(qap, now, i, j))
                continue;
            double saving = sign * fall_of(&qap->matrices, now, (size_t)i, (size_t)j);
            if (saving > best.saving)
                best = (Exchange){i, j, saving};
        }
    }
    return best;
}

/* `now` is the layout after it. */
static char *words_for(const QapLayout *layout, const int32_t *now, Exchange exchange)
{
    const char *first = grasp_names_at(layout->facilities, exchange.first);
    if (exchange.second >= grasp_names_count(layout->facilities))
        return g_strdup_printf("Move %s to %s", first,
                               qap_layout_seat_name(layout, now[exchange.first]));
    return g_strdup_printf("Swap %s and %s", first,
                           grasp_names_at(layout->facilities, exchange.second));
}

static void add_steps(Proposal *proposal, const Qap *qap, const int32_t *proposed)
{
    const QapLayout *layout = qap->layout;
    g_autofree int32_t *now = g_memdup2(layout->today, (size_t)qap->matrices.n * sizeof *now);
    for (int taken = 0; taken < PROPOSAL_MOST_STEPS; taken++) {
        Exchange exchange = best_exchange(qap, now, proposed);
        int32_t seat = now[exchange.first];
        now[exchange.first] = now[exchange.second];
        now[exchange.second] = seat;
        int32_t moves = qap_layout_count_moves(layout, now);
        if (exchange.saving == 0 || moves > proposal_count_moves(proposal))
            return;
        g_autofree char *words = words_for(layout, now, exchange);
        proposal_add_step(proposal, words, moves, qap_cost(qap, now));
    }
}

Proposal qap_propose(const Qap *qap, const int32_t *place)
{
    const QapLayout *layout = qap->layout;
    Proposal proposal = proposal_new("Facility", qap->sense, qap_cost(qap, place),
                                     layout->today ? qap_cost(qap, layout->today) : NAN);
    for (int32_t i = 0; layout->today && i < grasp_names_count(layout->facilities); i++)
        if (qap_layout_is_move(layout, i, place[i]))
            proposal_add_move(&proposal, grasp_names_at(layout->facilities, i),
                              qap_layout_seat_name(layout, layout->today[i]),
                              qap_layout_seat_name(layout, place[i]));
    if (proposal_count_moves(&proposal) > 0 && qap->matrices.n <= MOST_SEATS)
        add_steps(&proposal, qap, place);
    return proposal;
}
