/* A part of the net that is to be cut in two. */
#ifndef QAP_SPARSE_PIECE_H
#define QAP_SPARSE_PIECE_H

#include "sparse/net.h"

/* A cut costs the weights of the links between its sides, and the pulls of the vertices on side 1.
 */
typedef struct {
    int32_t count;
    uint32_t *start;
    Link *links;
    int32_t *sizes; /* how many vertices of the net each stands for */
    float *pulls;
} Piece;

/* With room for `links`, and all zero. */
Piece piece_new(int32_t count, size_t links);
void piece_clear(Piece *piece);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Piece, piece_clear)

/* Joins vertices in pairs along heavy links, up to `most_size`. `parent` gets the new vertex of
 * each. */
Piece piece_coarsen(const Piece *piece, int32_t most_size, GraspRandom *random, int32_t *parent);

#endif
