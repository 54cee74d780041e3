/* TabuCol (Hertz and de Werra, 1987), with the tenure of Galinier and Hao (1999). The cost is the
 * number of edges that join like colours. */
#include "rival.h"

static int n, colours, *degrees, *neighbours, *colour_of;
static int *counts;        /* of each vertex's neighbours in each colour */
static gint64 *tabu_until; /* for each vertex and colour */

static void read_graph(void)
{
    insist(find_word("p edge "), "a line 'p edge VERTICES EDGES'");
    n = read_integer(1, 20000);
    degrees = NEW(int, n, 1);
    neighbours = NEW(int, n, n);
    guint8 *joined = NEW(guint8, n, n);
    while (find_next_word("\ne ")) {
        int from = read_integer(1, n) - 1, to = read_integer(1, n) - 1;
        if (from == to || joined[from * n + to])
            continue;
        joined[from * n + to] = joined[to * n + from] = 1;
        neighbours[from * n + degrees[from]++] = to;
        neighbours[to * n + degrees[to]++] = from;
    }
}

static void tell_neighbours(int vertex, int change)
{
    const int *row = neighbours + vertex * n, degree = degrees[vertex], width = colours;
    int *column = counts + colour_of[vertex];
    for (int i = 0; i < degree; i++)
        column[row[i] * width] += change;
}

static int colour_greedily(void)
{
    int conflicts = 0;
    for (int vertex = 0; vertex < n; vertex++) {
        const int *row = counts + vertex * colours;
        for (int colour = 1; colour < colours; colour++)
            if (row[colour] < row[colour_of[vertex]])
                colour_of[vertex] = colour;
        conflicts += row[colour_of[vertex]];
        tell_neighbours(vertex, 1);
    }
    return conflicts;
}

/* Makes the best move of a vertex in conflict, and gives its change. A tabu move is allowed if its
 * change is below `record`. */
static int move(gint64 now, int record)
{
    int least = G_MAXINT, ties = 0, in_conflict = 0, chosen = 0;
    for (int vertex = 0; vertex < n; vertex++) {
        int row = vertex * colours, own = counts[row + colour_of[vertex]];
        if (own == 0)
            continue;
        in_conflict++;
        for (int cell = row; cell < row + colours; cell++) {
            int change = counts[cell] - own;
            if (change > least || cell == row + colour_of[vertex] ||
                (tabu_until[cell] > now && change >= record))
                continue;
            ties = change < least ? 1 : ties + 1;
            least = change;
            chosen = draw_below(ties) == 0 ? cell : chosen;
        }
    }
    if (ties == 0)
        return 0;
    int vertex = chosen / colours;
    tabu_until[vertex * colours + colour_of[vertex]] =
        now + 1 + draw_below(10) + in_conflict * 6 / 10;
    tell_neighbours(vertex, -1);
    colour_of[vertex] = chosen % colours;
    tell_neighbours(vertex, 1);
    return least;
}

int main(int count, char **arguments)
{
    start(count, arguments, "COLOURS");
    gint64 given = 0;
    insist(g_ascii_string_to_signed(arguments[4], 10, 2, 1000, &given, NULL), "2 to 1000 colours");
    colours = (int)given;
    read_graph();
    colour_of = NEW(int, n, 1);
    counts = NEW(int, n, colours);
    tabu_until = NEW(gint64, n, colours);
    int conflicts = colour_greedily(), best = conflicts;
    for (gint64 now = 0; best > 0 && (now % 256 || spent() < 1); now++) {
        conflicts += move(now, best - conflicts);
        best = MIN(best, conflicts);
    }
    return finish(best);
}
