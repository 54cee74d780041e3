/* The items that are worth a look, first come first served. One that is not in it has its
 * "don't look" bit set. */
#ifndef BUILTIN_QUEUE_H
#define BUILTIN_QUEUE_H

#include <glib.h>
#include <stdint.h>

typedef struct {
    int32_t *items; /* a ring */
    guint8 *is_in;
    int32_t room, first, count;
} Queue;

static inline void queue_push(Queue *queue, int32_t item)
{
    if (queue->is_in[item])
        return;
    int32_t place = queue->first + queue->count++;
    queue->items[place < queue->room ? place : place - queue->room] = item;
    queue->is_in[item] = TRUE;
}

static inline int32_t queue_pop(Queue *queue)
{
    int32_t item = queue->items[queue->first];
    queue->first = queue->first + 1 < queue->room ? queue->first + 1 : 0;
    queue->count--;
    queue->is_in[item] = FALSE;
    return item;
}

static inline void queue_empty(Queue *queue)
{
    while (queue->count > 0)
        queue_pop(queue);
}

#endif
