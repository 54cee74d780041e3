/* Blocks within blocks: items of one side whose rows are much more like each other than like any
 * others. */
#ifndef QAP_START_NESTING_H
#define QAP_START_NESTING_H

#include "start/canvas.h"

#define MOST_LEVELS 5

/* Block b has the seats from starts[b] up to starts[b + 1]. */
typedef struct {
    int32_t count;
    int32_t *starts;
} Level;

typedef struct {
    gboolean of_locations;
    int32_t *items; /* at each seat. Within a block, the smaller blocks come first. */
    int32_t depth;  /* the last level; the first is one block of all, so 0 is no nesting */
    Level levels[MOST_LEVELS];
} Nesting;

/* Its memory is the canvas's. `scratch` is a matrix of the canvas. */
Nesting nesting_find(Canvas *canvas, gboolean of_locations, float *scratch);

/* The block that holds a seat. */
int32_t level_block_at(const Level *level, int32_t seat);

static inline int32_t level_size(const Level *level, int32_t block)
{
    return level->starts[block + 1] - level->starts[block];
}

#endif
