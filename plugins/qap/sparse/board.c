#include "sparse/board.h"

#include "common/room.h"

#include <string.h>

/* How fast a sweep weighs links, and the time that is assumed where no limit is given. */
#define LINKS_A_SECOND 3e8
#define USUAL_SECONDS 1.0

/* With what a construction takes while it lasts. */
#define BYTES_A_SEAT 200.0
#define BYTES_A_LINK 32.0

static gboolean choose_constructions(Board *board, const GraspSettings *settings, GError **error)
{
    gboolean is_auto = grasp_settings_is(settings, "construction", "auto");
    board->may_halve = is_auto || grasp_settings_is(settings, "construction", "multilevel");
    board->may_draw = board->ground->metric != HIERARCHY &&
                      (is_auto || grasp_settings_is(settings, "construction", "spectral"));
    if (!board->may_halve && !board->may_draw)
        g_set_error(
            error, GRASP_ERROR, GRASP_ERROR_SETTING,
            "construction = %s needs the matrices, but this instance is in the sparse form; "
            "leave it out, or set form = dense",
            grasp_settings_text(settings, "construction"));
    return board->may_halve || board->may_draw;
}

void *sparse_workspace_new(const Qap *qap, const GraspSettings *settings, GError **error)
{
    const Net *net = &qap->sparse->net;
    size_t count = (size_t)net->count;
    double seconds = grasp_settings_number(settings, "time");
    Board board = {.qap = qap,
                   .ground = &qap->sparse->ground,
                   .net = net,
                   .run_work = LINKS_A_SECOND * (isfinite(seconds) ? seconds : USUAL_SECONDS)};
    if (!choose_constructions(&board, settings, error) ||
        !workspace_fits(BYTES_A_SEAT * net->count + BYTES_A_LINK * net->start[count], error))
        return NULL;
    board.place = g_new(int32_t, count);
    board.tenant = g_new(int32_t, count);
    board.at = g_new(Point, count);
    board.spare = g_new(int32_t, count);
    board.marks = g_new(uint8_t, count);
    return g_memdup2(&board, sizeof board);
}

void sparse_workspace_free(void *workspace)
{
    Board *board = workspace;
    g_free(board->place);
    g_free(board->tenant);
    g_free(board->at);
    g_free(board->spare);
    g_free(board->marks);
    g_free(board);
}

Board *board_begin(GraspStep *step)
{
    Board *board = step->workspace;
    board->step = step;
    board->work = 0;
    board->stopped = FALSE;
    return board;
}

Board *board_take(GraspStep *step)
{
    Board *board = board_begin(step);
    if (qap_violation(board->qap, step->solution) > 0) {
        qap_repair(board->qap, step->solution);
        step->cost = sparse_cost(board->qap, step->solution);
    }
    const int32_t *slot_of_seat = board->qap->sparse->slot_of_seat;
    for (int32_t vertex = 0; vertex < board->net->count; vertex++)
        board_put(board, vertex, slot_of_seat[step->solution[board->net->facility[vertex]]]);
    return board;
}

void board_complete(Board *board)
{
    const Net *net = board->net;
    memset(board->tenant, -1, (size_t)net->count * sizeof *board->tenant);
    for (int32_t vertex = 0; vertex < net->linked; vertex++)
        board_put(board, vertex, board->place[vertex]);
    for (int32_t slot = 0, vertex = net->linked; slot < net->count; slot++)
        if (board->tenant[slot] < 0)
            board_put(board, vertex++, slot);
}

double board_cost(const Board *board)
{
    const Net *net = board->net;
    const Ground *ground = board->ground;
    double cost = 0;
    for (int32_t vertex = 0; vertex < net->linked; vertex++) {
        Point sum = {0};
        for (uint32_t i = net->start[vertex]; i < net->start[vertex + 1]; i++)
            sum +=
                net->links[i].weight * point_gaps(ground->metric, ground->steps, board->at[vertex],
                                                  board->at[net->links[i].to]);
        cost += point_total(sum);
    }
    return cost / 2;
}

static double write_solution(const Board *board, int32_t *solution)
{
    const int32_t *seat_of_slot = board->qap->sparse->seat_of_slot;
    for (int32_t vertex = 0; vertex < board->net->count; vertex++)
        solution[board->net->facility[vertex]] = seat_of_slot[board->place[vertex]];
    qap_repair(board->qap, solution);
    return sparse_cost(board->qap, solution);
}

void board_give(Board *board)
{
    board->step->cost = write_solution(board, board->step->solution);
}

void board_give_if_better(Board *board)
{
    double cost = write_solution(board, board->spare);
    if (cost >= board->step->cost)
        return;
    board->step->cost = cost;
    memcpy(board->step->solution, board->spare, (size_t)board->net->count * sizeof *board->spare);
}
