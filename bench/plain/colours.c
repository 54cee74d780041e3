/* Colour a DIMACS graph with a given number of colours, so that the fewest edges join like ones. */
#include <grasp/grasp.h>

#include <string.h>

typedef struct {
    int32_t n, colours;
    GArray **neighbours; /* of int32_t */
} Graph;

static const GraspSetting settings[] = {
    {.name = "colours",
     .type = GRASP_SETTING_INTEGER,
     .minimum = 2,
     .maximum = 1000,
     .preset = "4",
     .help = "how many colours there are",
     .flags = GRASP_SETTING_FOR_LOAD},
    {0},
};

static int32_t neighbour(const Graph *graph, int32_t vertex, guint index)
{
    return g_array_index(graph->neighbours[vertex], int32_t, index);
}

static void read_size(GraspText *text, Graph *graph)
{
    g_free(grasp_text_word(text, "the word edge"));
    graph->n = grasp_text_integer(text, "the number of vertices", 1, 100000);
    grasp_text_number(text, "the number of edges");
    graph->neighbours = g_new(GArray *, (size_t)graph->n);
    for (int32_t vertex = 0; vertex < graph->n; vertex++)
        graph->neighbours[vertex] = g_array_new(FALSE, FALSE, sizeof(int32_t));
}

static void read_edge(GraspText *text, Graph *graph)
{
    int32_t from = grasp_text_integer(text, "a vertex", 1, graph->n) - 1;
    int32_t to = grasp_text_integer(text, "a vertex", 1, graph->n) - 1;
    if (from != to) {
        g_array_append_val(graph->neighbours[from], to);
        g_array_append_val(graph->neighbours[to], from);
    }
}

static void *load(GraspLoad *input)
{
    Graph *graph = g_new0(Graph, 1);
    for (int line = 0; !grasp_text_at_end(input->text);) {
        g_autofree char *word = grasp_text_word(input->text, "c, p or e");
        if (grasp_text_line(input->text) == line)
            continue; /* the rest of a comment */
        line = grasp_text_line(input->text);
        if (g_strcmp0(word, "p") == 0 && !graph->n)
            read_size(input->text, graph);
        else if (g_strcmp0(word, "e") == 0 && graph->n)
            read_edge(input->text, graph);
    }
    if (!graph->n)
        grasp_text_fail(input->text, "a line 'p edge VERTICES EDGES' is needed");
    graph->colours = (int32_t)grasp_settings_number(input->settings, "colours");
    input->shape.length = graph->n;
    input->shape.labels = graph->colours;
    return graph;
}

static void unload(void *data)
{
    Graph *graph = data;
    for (int32_t vertex = 0; vertex < graph->n; vertex++)
        g_array_unref(graph->neighbours[vertex]);
    g_free(graph->neighbours);
    g_free(graph);
}

static int32_t clashes(const Graph *graph, const int32_t *colour_of, int32_t vertex, int32_t colour)
{
    int32_t count = 0;
    for (guint i = 0; i < graph->neighbours[vertex]->len; i++)
        count += colour_of[neighbour(graph, vertex, i)] == colour;
    return count;
}

static double cost(const void *data, const int32_t *colour_of)
{
    const Graph *graph = data;
    double ends = 0;
    for (int32_t vertex = 0; vertex < graph->n; vertex++)
        ends += clashes(graph, colour_of, vertex, colour_of[vertex]);
    return ends / 2;
}

static double price(const GraspStep *step, int32_t vertex, int32_t colour)
{
    return clashes(step->data, step->solution, vertex, colour);
}

/* The workspace counts each vertex's neighbours of each colour. */
static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel, (void)error;
    const Graph *graph = data;
    return g_new(int32_t, (size_t)graph->n * (size_t)graph->colours);
}

static int32_t *counts_of(const GraspStep *step, int32_t vertex)
{
    const Graph *graph = step->data;
    return (int32_t *)step->workspace + vertex * graph->colours;
}

static void prepare(const GraspStep *step)
{
    const Graph *graph = step->data;
    memset(step->workspace, 0, (size_t)graph->n * (size_t)graph->colours * sizeof(int32_t));
    for (int32_t vertex = 0; vertex < graph->n; vertex++)
        for (guint i = 0; i < graph->neighbours[vertex]->len; i++)
            counts_of(step, vertex)[step->solution[neighbour(graph, vertex, i)]]++;
}

static void update(const GraspStep *step, const GraspMove *move)
{
    const Graph *graph = step->data;
    int32_t vertex = move->first, from = step->solution[vertex], to = move->second;
    for (guint i = 0, degree = graph->neighbours[vertex]->len; i < degree; i++) {
        int32_t *counts = counts_of(step, neighbour(graph, vertex, i));
        counts[from]--;
        counts[to]++;
    }
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const int32_t *counts = counts_of(step, move->first);
    return counts[move->second] - counts[step->solution[move->first]];
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t vertex, double *deltas)
{
    const Graph *graph = step->data;
    for (int32_t colour = 0; colour < graph->colours; colour++)
        deltas[colour] = delta(step, &(GraspMove){kind, vertex, colour});
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "colours",
    .summary = "graph colouring with a given number of colours",
    .encoding = GRASP_LABELS,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
    .settings = settings,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_RELABEL,
    .price = price,
    .delta = delta,
    .scan = scan,
    .prepare = prepare,
    .update = update,
};

GRASP_EXPORT_PROBLEM(problem)
