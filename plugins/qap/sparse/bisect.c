#include "sparse/bisect.h"

#include <string.h>

/* A piece of so many vertices is not coarsened, but cut from a few seeds. */
#define SMALL_PIECE 48
#define MOST_SEEDS 4
/* The tries share the levels above this size, which take the most time and decide the least. */
#define LARGEST_TRIED 2000

Piece bisect_gather(const Board *board, const int32_t *order, const int32_t *rank, int32_t first,
                    int32_t count, const Point ends[2])
{
    const Net *net = board->net;
    const Ground *ground = board->ground;
    size_t links = 0;
    for (int32_t i = 0; i < count; i++)
        links += net_degree(net, order[first + i]);
    Piece piece = piece_new(count, links);
    float apart = MAX(ground_distance(ground, ends[0], ends[1]), 1e-20F);
    uint32_t used = 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t vertex = order[first + i];
        for (uint32_t k = net->start[vertex]; k < net->start[vertex + 1]; k++) {
            Link link = net->links[k];
            int32_t other = rank[link.to] - first;
            if (other >= 0 && other < count)
                piece.links[used++] = (Link){other, link.weight};
            else
                piece.pulls[i] += link.weight / apart *
                                  (ground_distance(ground, ends[1], board->at[link.to]) -
                                   ground_distance(ground, ends[0], board->at[link.to]));
        }
        piece.sizes[i] = 1;
        piece.start[i + 1] = used;
    }
    return piece;
}

static double cut_from_seed(const Piece *piece, Quota quota, GraspRandom *random, uint8_t *sides)
{
    uint8_t side = (uint8_t)grasp_random_below(random, 2);
    memset(sides, !side, (size_t)piece->count);
    sides[grasp_random_below(random, piece->count)] = side;
    return refine_cut(piece, quota, sides);
}

// NOLINTBEGIN(misc-no-recursion): each level is a tenth smaller at least
static double cut_once(Board *board, const Piece *piece, Quota quota, int32_t tries, uint8_t *sides)
{
    GraspRandom *random = board->step->random;
    if (piece->count <= SMALL_PIECE ||
        board_should_stop(board, 8 * (size_t)piece->start[piece->count]))
        return cut_from_seed(piece, quota, random, sides);
    int32_t total = 0;
    for (int32_t vertex = 0; vertex < piece->count; vertex++)
        total += piece->sizes[vertex];
    g_autofree int32_t *parent = g_new(int32_t, (size_t)piece->count);
    g_auto(Piece) coarse = piece_coarsen(piece, 2 + 2 * total / SMALL_PIECE, random, parent);
    if (coarse.count > piece->count - piece->count / 10)
        return cut_from_seed(piece, quota, random, sides);
    g_autofree uint8_t *coarse_sides = g_new(uint8_t, (size_t)coarse.count);
    bisect(board, &coarse, quota, tries, coarse_sides);
    for (int32_t vertex = 0; vertex < piece->count; vertex++)
        sides[vertex] = coarse_sides[parent[vertex]];
    return refine_cut(piece, quota, sides);
}

double bisect(Board *board, const Piece *piece, Quota quota, int32_t tries, uint8_t *sides)
{
    if (piece->count > LARGEST_TRIED)
        return cut_once(board, piece, quota, tries, sides);
    if (piece->count <= SMALL_PIECE)
        tries = MIN(1 + piece->count / 6, MOST_SEEDS);
    double least = cut_once(board, piece, quota, 1, sides);
    g_autofree uint8_t *other = g_new(uint8_t, (size_t)piece->count);
    while (--tries > 0 && !board->stopped) {
        double cost = cut_once(board, piece, quota, 1, other);
        if (cost < least)
            memcpy(sides, other, (size_t)piece->count);
        least = MIN(least, cost);
    }
    return least;
}
// NOLINTEND(misc-no-recursion)
