/* Vertices by their gain, the greatest first. GLib has no queue whose keys can change. */
#ifndef QAP_SPARSE_HEAP_H
#define QAP_SPARSE_HEAP_H

#include <stdint.h>

typedef struct {
    float gain;
    int32_t vertex;
} HeapEntry;

typedef struct {
    HeapEntry *entries; /* from 1 */
    int32_t *position;  /* of each vertex, or 0; heaps that have none in common may share it */
    int32_t count;
} Heap;

static inline void heap_put(Heap *heap, int32_t at, HeapEntry entry)
{
    heap->entries[at] = entry;
    heap->position[entry.vertex] = at;
}

/* Fills the hole at `at`. A newcomer goes before its equals, so that moves stay together. */
static inline void heap_settle(Heap *heap, int32_t at, HeapEntry entry)
{
    const HeapEntry *entries = heap->entries;
    for (; at > 1 && entries[at / 2].gain <= entry.gain; at /= 2)
        heap_put(heap, at, entries[at / 2]);
    for (int32_t child; (child = 2 * at) <= heap->count; at = child) {
        child += child < heap->count && entries[child + 1].gain > entries[child].gain;
        if (entries[child].gain <= entry.gain)
            break;
        heap_put(heap, at, entries[child]);
    }
    heap_put(heap, at, entry);
}

/* Adds a vertex, or changes its gain. */
static inline void heap_set(Heap *heap, int32_t vertex, float gain)
{
    int32_t at = heap->position[vertex];
    heap_settle(heap, at ? at : ++heap->count, (HeapEntry){gain, vertex});
}

static inline int32_t heap_pop(Heap *heap)
{
    int32_t top = heap->entries[1].vertex;
    HeapEntry last = heap->entries[heap->count--];
    if (heap->count > 0)
        heap_settle(heap, 1, last);
    heap->position[top] = 0;
    return top;
}

static inline void heap_empty(Heap *heap)
{
    for (; heap->count > 0; heap->count--)
        heap->position[heap->entries[heap->count].vertex] = 0;
}

#endif
