/* Chooses between the constructions. A drawing finds the shape of a mesh; halving serves any net.
 */
#include "sparse/bisect.h"
#include "sparse/starts.h"

/* Of the run's work. Where swaps can do little, the cuts get more. */
#define SHARE_OF_HALVING 0.05
#define SHARE_OF_HALVING_IN_A_CROWD 0.25
#define SHARE_OF_IRONING 0.08
#define FEWEST_TRIES 0.25
#define MOST_TRIES 32

static double affordable_tries(const Board *board)
{
    double depth = g_bit_storage((gulong)board->ground->region);
    double share = board->ground->is_open ? SHARE_OF_HALVING : SHARE_OF_HALVING_IN_A_CROWD;
    return share * board->run_work /
           (WORK_OF_BISECTING * depth * board->net->start[board->net->count]);
}

static void start_by_halving(Board *board)
{
    halve_net(board, (int32_t)CLAMP(affordable_tries(board), 1, MOST_TRIES));
    board_complete(board);
    if (board->ground->is_open)
        iron_layout(board, SHARE_OF_IRONING * board->run_work);
}

static void start_by_drawing(Board *board)
{
    lay_drawing(board);
    board_complete(board);
    iron_layout(board, SHARE_OF_IRONING * board->run_work);
}

/* Starts differ by their pivots, turns and seeds, so `alpha` has nothing to choose from. */
void sparse_construct(GraspStep *step, double alpha)
{
    (void)alpha;
    Board *board = board_begin(step);
    if (board->net->linked == 0) {
        board_complete(board);
        board_give(board);
        return;
    }
    if (board->may_draw) {
        start_by_drawing(board);
        board_give(board);
    }
    if (!board->may_draw || (board->may_halve && affordable_tries(board) >= FEWEST_TRIES)) {
        start_by_halving(board);
        (board->may_draw ? board_give_if_better : board_give)(board);
    }
}
