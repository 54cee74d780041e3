#include "sparse/piece.h"

#include <string.h>

enum { ALONE = -1 };

/* Vertices take their turns at random within runs of this length, which stay in the cache. */
#define SHUFFLED_RUN 512

Piece piece_new(int32_t count, size_t links)
{
    size_t room = (size_t)count + 1;
    return (Piece){count, g_new0(uint32_t, room), g_new0(Link, links + 1), g_new0(int32_t, room),
                   g_new0(float, room)};
}

void piece_clear(Piece *piece)
{
    g_free(piece->start);
    g_free(piece->links);
    g_free(piece->sizes);
    g_free(piece->pulls);
}

/* The free neighbour with the heaviest link for its size, which keeps the sizes even; or itself. */
static int32_t choose_mate(const Piece *piece, const int32_t *mates, int32_t vertex, int32_t room)
{
    int32_t mate = vertex;
    float best = 0;
    for (uint32_t i = piece->start[vertex]; i < piece->start[vertex + 1]; i++) {
        Link link = piece->links[i];
        float worth = link.weight / (float)piece->sizes[link.to];
        if (mates[link.to] == ALONE && piece->sizes[link.to] <= room && worth > best) {
            best = worth;
            mate = link.to;
        }
    }
    return mate;
}

static void match(const Piece *piece, int32_t most_size, GraspRandom *random, int32_t *mates)
{
    memset(mates, ALONE, (size_t)piece->count * sizeof *mates);
    for (int32_t first = 0; first < piece->count; first += SHUFFLED_RUN) {
        int32_t turns[SHUFFLED_RUN], count = MIN(SHUFFLED_RUN, piece->count - first);
        for (int32_t i = 0; i < count; i++)
            turns[i] = first + i;
        grasp_random_shuffle(random, turns, count);
        for (const int32_t *vertex = turns; vertex < turns + count; vertex++) {
            if (mates[*vertex] != ALONE)
                continue;
            mates[*vertex] = choose_mate(piece, mates, *vertex, most_size - piece->sizes[*vertex]);
            mates[mates[*vertex]] = *vertex;
        }
    }
}

/* Adds a vertex to its parent, whose links are the last so far. */
static void absorb(Piece *coarse, const Piece *piece, const int32_t *parent, int32_t vertex,
                   uint32_t *past_link_to)
{
    int32_t own = parent[vertex];
    uint32_t first = coarse->start[own], used = coarse->start[own + 1];
    coarse->sizes[own] += piece->sizes[vertex];
    coarse->pulls[own] += piece->pulls[vertex];
    for (uint32_t i = piece->start[vertex]; i < piece->start[vertex + 1]; i++) {
        int32_t to = parent[piece->links[i].to];
        if (to == own)
            continue;
        if (past_link_to[to] <= first) {
            coarse->links[used].to = to;
            past_link_to[to] = ++used;
        }
        coarse->links[past_link_to[to] - 1].weight += piece->links[i].weight;
    }
    coarse->start[own + 1] = used;
}

Piece piece_coarsen(const Piece *piece, int32_t most_size, GraspRandom *random, int32_t *parent)
{
    g_autofree int32_t *mates = g_new(int32_t, (size_t)piece->count);
    match(piece, most_size, random, mates);
    int32_t count = 0;
    for (int32_t vertex = 0; vertex < piece->count; vertex++)
        parent[vertex] = mates[vertex] < vertex ? parent[mates[vertex]] : count++;
    Piece coarse = piece_new(count, piece->start[piece->count]);
    g_autofree uint32_t *past_link_to = g_new0(uint32_t, (size_t)count + 1);
    for (int32_t vertex = 0; vertex < piece->count; vertex++) {
        if (mates[vertex] < vertex)
            continue;
        coarse.start[parent[vertex] + 1] = coarse.start[parent[vertex]];
        absorb(&coarse, piece, parent, vertex, past_link_to);
        if (mates[vertex] != vertex)
            absorb(&coarse, piece, parent, mates[vertex], past_link_to);
    }
    coarse.links = g_renew(Link, coarse.links, (size_t)coarse.start[count] + 1);
    return coarse;
}
