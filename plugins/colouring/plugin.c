/* Graph colouring: no edge may join two vertices of one colour. With the setting `colours` the cost
 * is the number of edges that do. Without it they are the violation, and the colours are the cost.
 */
#include "greedy.h"

#include "common/room.h"

#include <grasp/grasp.h>
#include <math.h>
#include <string.h>

typedef struct {
    GraspGraph *graph;
    int32_t colours;
    gboolean fewest; /* whether the colours are the cost */
} Colouring;

static void *load(GraspLoad *input)
{
    Colouring *model = g_new0(Colouring, 1);
    model->graph = grasp_graph_read(input, input->text, GRASP_GRAPH_SIMPLE);
    if (!model->graph)
        return model;
    double given = grasp_settings_number(input->settings, "colours");
    model->fewest = isnan(given);
    /* A poor start needs spare colours to be rid of its conflicts. */
    model->colours = model->fewest ? 2 * greedy_colours(model->graph) : (int32_t)given;
    input->shape.length = model->graph->vertices;
    input->shape.labels = model->colours;
    input->traits |= model->fewest ? GRASP_TRAIT_FEWEST_LABELS : 0;
    return model;
}

static void unload(void *data)
{
    grasp_graph_free(((Colouring *)data)->graph);
    g_free(data);
}

static int32_t neighbours_with(const GraspGraph *graph, const int32_t *colour_of, int32_t vertex,
                               int32_t colour)
{
    int32_t count = 0;
    for (size_t i = graph->start[vertex]; i < graph->start[vertex + 1]; i++)
        count += colour_of[graph->neighbours[i]] == colour;
    return count;
}

static double conflicts(const GraspGraph *graph, const int32_t *colour_of)
{
    double ends = 0;
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++)
        ends += neighbours_with(graph, colour_of, vertex, colour_of[vertex]);
    return ends / 2;
}

static double cost(const void *data, const int32_t *colour_of)
{
    const Colouring *model = data;
    if (!model->fewest)
        return conflicts(model->graph, colour_of);
    g_autofree int32_t *sizes = g_new0(int32_t, (size_t)model->colours);
    int32_t in_use = 0;
    for (int32_t vertex = 0; vertex < model->graph->vertices; vertex++)
        in_use += sizes[colour_of[vertex]]++ == 0;
    return in_use;
}

static double violation(const void *data, const int32_t *colour_of)
{
    const Colouring *model = data;
    return model->fewest ? conflicts(model->graph, colour_of) : 0;
}

static double ideal(const void *data)
{
    const Colouring *model = data;
    return model->fewest ? greedy_clique(model->graph) : 0;
}

/* Of the colours with the fewest conflicts the first is best, which keeps the last ones free. */
static double price(const GraspStep *step, int32_t vertex, int32_t colour)
{
    const Colouring *model = step->data;
    return neighbours_with(model->graph, step->solution, vertex, colour) +
           (double)colour / model->colours;
}

/* The workspace has a row for each vertex: how many of its neighbours have each colour. One more
 * row says how many vertices have each. */
static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel;
    const Colouring *model = data;
    size_t cells = ((size_t)model->graph->vertices + 1) * (size_t)model->colours;
    return workspace_fits((double)cells * sizeof(int32_t), error) ? g_new(int32_t, cells) : NULL;
}

static int32_t *around(const GraspStep *step, int32_t vertex)
{
    size_t colours = (size_t)((const Colouring *)step->data)->colours;
    return (int32_t *)step->workspace + (size_t)vertex * colours;
}

/* Counts a vertex for the colour `to`, and no longer for `from` unless that is the same. */
static void recolour(const GraspStep *step, int32_t vertex, int32_t from, int32_t to)
{
    const GraspGraph *graph = ((const Colouring *)step->data)->graph;
    int32_t *table = around(step, 0), leaves = from != to;
    size_t colours = (size_t)(around(step, 1) - table);
    for (size_t i = graph->start[vertex], end = graph->start[vertex + 1]; i <= end; i++) {
        int32_t *counts =
            table + (size_t)(i < end ? graph->neighbours[i] : graph->vertices) * colours;
        counts[from] -= leaves;
        counts[to]++;
    }
}

static void prepare(const GraspStep *step)
{
    int32_t vertices = ((const Colouring *)step->data)->graph->vertices;
    memset(step->workspace, 0,
           (size_t)(around(step, vertices + 1) - around(step, 0)) * sizeof(int32_t));
    for (int32_t vertex = 0; vertex < vertices; vertex++)
        recolour(step, vertex, step->solution[vertex], step->solution[vertex]);
}

static void update(const GraspStep *step, const GraspMove *move)
{
    recolour(step, move->first, step->solution[move->first], move->second);
}

/* Only a vertex in conflict can gain by a move. */
static int32_t focus(const GraspStep *step, int32_t *vertices)
{
    const Colouring model = *(const Colouring *)step->data;
    const int32_t *counts = around(step, 0), *colour_of = step->solution;
    int32_t found = 0;
    for (int32_t vertex = 0, end = model.graph->vertices; vertex < end;
         vertex++, counts += model.colours) {
        vertices[found] = vertex;
        found += counts[colour_of[vertex]] > 0;
    }
    return found;
}

static double conflicts_delta(const GraspStep *step, const GraspMove *move)
{
    const int32_t *counts = around(step, move->first);
    return counts[move->second] - counts[step->solution[move->first]];
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Colouring *model = step->data;
    const int32_t *sizes = around(step, model->graph->vertices);
    if (model->fewest)
        return (sizes[move->second] == 0) - (sizes[step->solution[move->first]] == 1);
    return conflicts_delta(step, move);
}

static double violation_delta(const GraspStep *step, const GraspMove *move)
{
    return ((const Colouring *)step->data)->fewest ? conflicts_delta(step, move) : 0;
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t vertex, double *deltas)
{
    const Colouring *model = step->data;
    const int32_t *counts = around(step, vertex);
    int32_t own = counts[step->solution[vertex]], colour = 0;
    /* In blocks, which the compiler turns into vector code. */
    for (; !model->fewest && colour + 4 <= model->colours; colour += 4)
        for (int32_t i = 0; i < 4; i++)
            deltas[colour + i] = counts[colour + i] - own;
    for (; colour < model->colours; colour++)
        deltas[colour] = delta(step, &(GraspMove){kind, vertex, colour});
}

static void describe(const void *data, const int32_t *colour_of, GraspDescription *description)
{
    const GraspGraph *graph = ((const Colouring *)data)->graph;
    grasp_description_add_table(description, "Vertices", "Vertex", "Colour", "Conflicts", NULL);
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++) {
        grasp_graph_describe_vertex(graph, vertex, description);
        grasp_description_add_number(description, colour_of[vertex] + 1);
        grasp_description_add_number(description,
                                     neighbours_with(graph, colour_of, vertex, colour_of[vertex]));
    }
}

static const GraspSetting settings[] = {
    {.name = "colours",
     .type = GRASP_SETTING_INTEGER,
     .minimum = 1,
     .maximum = 100000,
     .words = "fewest",
     .preset = "fewest",
     .help = "use so many colours, and minimise the edges whose ends share one",
     .flags = GRASP_SETTING_FOR_LOAD},
    {0},
};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "colouring",
    .summary = "colour a graph's vertices so that neighbours differ, with the fewest colours",
    .encoding = GRASP_LABELS,
    .sense = GRASP_MINIMIZE,
    .traits = GRASP_TRAIT_ALIKE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .violation = violation,
    .ideal = ideal,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_RELABEL,
    .price = price,
    .delta = delta,
    .violation_delta = violation_delta,
    .scan = scan,
    .prepare = prepare,
    .update = update,
    .focus = focus,
    .describe = describe,
};

GRASP_EXPORT_PROBLEM(problem)
