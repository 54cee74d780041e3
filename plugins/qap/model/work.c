#include "model/work.h"

/* All in nanoseconds, roughly, on a processor with AVX-512. Only their ratios count. */
#define MOVE_OVERHEAD 100.0
#define BYTE_OF_DELTAS 0.016
#define BYTE_OF_FLOWS 0.004
#define BYTE_OF_PRICES 0.015
#define SCAN 14.0
#define SCALAR_TRIAL 1.5
#define TRIALS_A_SWAP 200

Work work_of(WorkLoad load)
{
    double n = load.n, lane = (double)load.lane_size, bytes = lane * load.terms;
    double on_deltas = MOVE_OVERHEAD + bytes * (BYTE_OF_DELTAS * (double)load.swaps +
                                                BYTE_OF_FLOWS * load.flowing * load.flowing);
    double changed_rows = n * (load.sparse ? 1 - load.zero_share * load.zero_share : 1);
    double on_prices = SCALAR_TRIAL * n + bytes * BYTE_OF_PRICES * changed_rows * n;
    double tabu_move = 1.15 * on_deltas;
    if (on_prices + TRIALS_A_SWAP * SCALAR_TRIAL < on_deltas)
        return (Work){TRUE, SCAN / tabu_move, SCALAR_TRIAL / tabu_move, on_prices / tabu_move,
                      tabu_move};
    return (Work){FALSE, SCAN / tabu_move, lane * BYTE_OF_DELTAS / tabu_move, on_deltas / tabu_move,
                  tabu_move};
}
