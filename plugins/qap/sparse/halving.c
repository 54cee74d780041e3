/* Dual recursive bisection (Pellegrini, 1994). All parts of one depth are cut before any of the
 * next, and a link that leaves a part pulls its vertex to the half that is nearer to its other end.
 */
#include "sparse/bisect.h"
#include "sparse/starts.h"

#include <string.h>

/* Sites, and the vertices of `order` that go to them. */
typedef struct {
    const Cut *cut;
    int32_t low, high;
    int32_t first, end;
} Part;

typedef struct {
    Board *board;
    int32_t tries;
    int32_t *order; /* the vertices, part by part */
    int32_t *rank;  /* of each vertex in that */
    GArray *parts;  /* of the next depth */
} Halving;

/* In a hierarchy any site stands for its part, seen from outside. */
static Point centre_of(const Ground *ground, int32_t low, int32_t high)
{
    if (ground->metric == HIERARCHY)
        return ground->points[low];
    double sums[SPACE_AXES] = {0}, count = high - low;
    for (int32_t site = low; site < high; site++)
        for (int32_t axis = 0; axis < SPACE_AXES; axis++)
            sums[axis] += ground->points[site][axis];
    return (Point){(float)(sums[0] / count), (float)(sums[1] / count), (float)(sums[2] / count)};
}

/* Reorders the part's vertices by the sides in the board's marks. Returns where side 1 starts. */
static int32_t sort_by_side(Halving *halving, Part part, const Point centres[2])
{
    Board *board = halving->board;
    int32_t middle = part.first, others = 0;
    for (int32_t i = part.first; i < part.end; i++) {
        int32_t vertex = halving->order[i];
        board->at[vertex] = centres[board->marks[i - part.first]];
        if (board->marks[i - part.first])
            board->spare[others++] = vertex;
        else
            halving->order[middle++] = vertex;
    }
    memcpy(halving->order + middle, board->spare, (size_t)others * sizeof *board->spare);
    for (int32_t i = part.first; i < part.end; i++)
        halving->rank[halving->order[i]] = i;
    return middle;
}

static void add_part(Halving *halving, Part part)
{
    Board *board = halving->board;
    if (part.high - part.low > 1 && part.end > part.first && !board->stopped) {
        g_array_append_val(halving->parts, part);
        return;
    }
    for (int32_t i = part.first; i < part.end; i++)
        board->place[halving->order[i]] = board->ground->first_slot[part.low] + i - part.first;
}

static void halve(Halving *halving, Part part)
{
    Board *board = halving->board;
    const int32_t *first_slot = board->ground->first_slot;
    int32_t middle = part.cut->middle, count = part.end - part.first;
    if (board_should_stop(board, 256 * (size_t)count)) {
        add_part(halving, part);
        return;
    }
    Point centres[] = {centre_of(board->ground, part.low, middle),
                       centre_of(board->ground, middle, part.high)};
    Quota quota = {count - (first_slot[part.high] - first_slot[middle]),
                   first_slot[middle] - first_slot[part.low]};
    g_auto(Piece) piece =
        bisect_gather(board, halving->order, halving->rank, part.first, count, centres);
    bisect(board, &piece, quota, halving->tries, board->marks);
    int32_t border = sort_by_side(halving, part, centres);
    add_part(halving, (Part){part.cut + 1, part.low, middle, part.first, border});
    add_part(halving, (Part){part.cut + (middle - part.low), middle, part.high, border, part.end});
}

void halve_net(Board *board, int32_t tries)
{
    int32_t count = board->net->linked;
    g_autofree int32_t *order = g_new(int32_t, (size_t)count);
    g_autofree int32_t *rank = g_new(int32_t, (size_t)count);
    for (int32_t vertex = 0; vertex < count; vertex++)
        order[vertex] = rank[vertex] = vertex;
    Halving halving = {board, tries, order, rank, g_array_new(FALSE, FALSE, sizeof(Part))};
    add_part(&halving, (Part){board->ground->cuts, 0, board->ground->region, 0, count});
    while (halving.parts->len > 0) {
        g_autoptr(GArray) parts = halving.parts;
        halving.parts = g_array_new(FALSE, FALSE, sizeof(Part));
        for (guint i = 0; i < parts->len; i++)
            halve(&halving, g_array_index(parts, Part, i));
    }
    g_array_unref(halving.parts);
}
