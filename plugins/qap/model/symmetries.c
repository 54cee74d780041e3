/* Each location has a colour: a hash of what is known of it. Pinning one location to an image of
 * its colour recolours all others by their distances to these two. A few pins leave each colour
 * with one location on either side, and that is a symmetry if it passes the check. */
#include "model/symmetries.h"

#include "model/side.h"

#include <stdlib.h>

#define MOST_PINS 6
#define MOST_TRIES 256

typedef struct {
    uint64_t colour;
    int32_t location;
} Coloured;

typedef struct {
    Lanes distances;
    Symmetries found;
    int32_t tries;
} Search;

static int by_colour(const void *first, const void *second)
{
    const Coloured *one = first, *other = second;
    if (one->colour != other->colour)
        return one->colour < other->colour ? -1 : 1;
    return one->location - other->location;
}

/* In the order of the new colours. */
static Coloured *pin(Lanes distances, const Coloured *colours, int32_t pinned)
{
    Coloured *next = g_memdup2(colours, (size_t)distances.n * sizeof *next);
    for (Coloured *each = next; each < next + distances.n; each++)
        each->colour = scramble(scramble(each->colour + (each->location == pinned)) +
                                (uint64_t)lanes_entry(distances, pinned, each->location));
    qsort(next, (size_t)distances.n, sizeof *next, by_colour);
    return next;
}

static void keep_if_symmetry(Search *search, const Coloured *from, const Coloured *to)
{
    Lanes distances = search->distances;
    g_autofree int32_t *image = g_new(int32_t, (uint32_t)distances.n);
    for (int32_t i = 0; i < distances.n; i++)
        image[from[i].location] = to[i].location;
    for (int32_t i = 0; i < distances.n; i++)
        for (int32_t j = 0; j < distances.n; j++)
            if (lanes_entry(distances, i, j) != lanes_entry(distances, image[i], image[j]))
                return;
    search->found.images[search->found.count++] = g_steal_pointer(&image);
}

static gboolean goes_on(const Search *search)
{
    return search->found.count < MOST_SYMMETRIES && search->tries < MOST_TRIES;
}

/* The first leaf is the identity, since equal colours are in the order of their locations. */
static void explore(Search *search, const Coloured *from, const Coloured *to,
                    int32_t pins) // NOLINT(misc-no-recursion)
{
    int32_t n = search->distances.n, open = -1;
    for (int32_t i = n - 1; i >= 0; i--) {
        if (from[i].colour != to[i].colour)
            return;
        if (i + 1 < n && from[i].colour == from[i + 1].colour)
            open = i;
    }
    if (open < 0 || pins == MOST_PINS) {
        keep_if_symmetry(search, from, to);
        return;
    }
    g_autofree Coloured *next_from = pin(search->distances, from, from[open].location);
    for (int32_t i = open; i < n && to[i].colour == to[open].colour && goes_on(search); i++) {
        search->tries++;
        g_autofree Coloured *next_to = pin(search->distances, to, to[i].location);
        explore(search, next_from, next_to, pins + 1);
    }
}

Symmetries symmetries_find(Lanes distances, gboolean has_linear)
{
    g_autofree Coloured *colours = g_new(Coloured, (size_t)distances.n);
    for (int32_t i = 0; i < distances.n; i++) {
        colours[i] = (Coloured){has_linear ? (uint64_t)i : 0, i};
        for (int32_t j = 0; j < distances.n && !has_linear; j++)
            colours[i].colour += scramble((uint64_t)lanes_entry(distances, i, j));
    }
    qsort(colours, (size_t)distances.n, sizeof *colours, by_colour);
    Search search = {.distances = distances};
    explore(&search, colours, colours, 0);
    return search.found;
}

void symmetries_clear(Symmetries *symmetries)
{
    while (symmetries->count > 0)
        g_free(symmetries->images[--symmetries->count]);
}
