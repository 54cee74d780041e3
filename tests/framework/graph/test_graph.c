/* The graph reader: each format gives the graph that was written, or an error with its place. */
#include <grasp/grasp.h>

#include <string.h>

static unsigned flags;
static GraspGraph *found;

static void *load_graph(GraspLoad *load)
{
    load->shape.length = 1;
    return found = grasp_graph_read(load, load->text, flags);
}

static void unload_graph(void *data)
{
    grasp_graph_free(data);
}

static double no_cost(const void *data G_GNUC_UNUSED, const int32_t *solution G_GNUC_UNUSED)
{
    return 0;
}

static const GraspProblem problem = {.size = sizeof problem,
                                     .name = "graph",
                                     .summary = "only reads",
                                     .load = load_graph,
                                     .unload = unload_graph,
                                     .cost = no_cost};

static void append_vertex(GString *words, int32_t vertex)
{
    if (found->names)
        g_string_append(words, found->names[vertex]);
    else
        g_string_append_printf(words, "%d", vertex + 1);
}

/* As "3: 1-2=1 2-3=5", from the lists of neighbours; then the notes. Or else the error. */
static char *read_graph(const char *name, const char *contents, unsigned with)
{
    static const GraspProblem *const problems[] = {&problem, NULL};
    static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, NULL, NULL,
                                       problems,          NULL};
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    g_autoptr(GraspText) text = grasp_text_new(name, contents, strlen(contents), NULL);
    g_autoptr(GError) error = NULL;
    flags = with;
    g_autoptr(GraspInstance) instance = grasp_instance_read(
        registry, grasp_registry_find_problem(registry, "graph", NULL), text, NULL, &error);
    if (!instance)
        return g_strdup(error->message);
    GString *words = g_string_new(NULL);
    g_string_append_printf(words, "%d:", found->vertices);
    for (int32_t vertex = 0; vertex < found->vertices; vertex++)
        for (size_t i = found->start[vertex]; i < found->start[vertex + 1]; i++) {
            if (!found->directed && found->neighbours[i] < vertex)
                continue;
            g_string_append_c(words, ' ');
            append_vertex(words, vertex);
            g_string_append_c(words, found->directed ? '>' : '-');
            append_vertex(words, found->neighbours[i]);
            g_string_append_printf(words, "=%g", found->weights[i]);
        }
    g_autofree char *notes = g_strjoinv("; ", (char **)grasp_instance_notes(instance));
    g_string_append_printf(words, " | %s", notes);
    return g_string_free(words, FALSE);
}

static void expect_named(const char *name, const char *contents, unsigned with, const char *pattern)
{
    g_autofree char *words = read_graph(name, contents, with);
    if (!g_pattern_match_simple(pattern, words)) {
        g_test_message("%s gave %s", contents, words);
        g_test_fail();
    }
}

static void expect_all(const char *const (*cases)[2], size_t count, unsigned with)
{
    for (size_t i = 0; i < count; i++) {
        expect_named("f", cases[i][0], with, cases[i][1]);
        g_autofree char *marked = g_strconcat(cases[i][0], "EOF\n", NULL);
        expect_named("f", marked, with, *cases[i][0] ? cases[i][1] : "f*");
    }
}

#define PLAIN "4: 1-2=1 1-3=1 2-3=1 3-4=1 | "
#define WEIGHTED "4: 1-2=5 1-3=-1 2-3=2.5 3-4=7 | "
#define NAMED "4: a-b=5 a-c=-1 b-c=2.5 c-d=7 | "
#define MARKET "%%MatrixMarket matrix "

static void test_formats(void)
{
    static const char *const cases[][2] = {
        {"4 4\n1 2 5\n1 3 -1\n2 3 2.5\n3 4 7\n", WEIGHTED},
        {"4 4\n0 1 5\n0 2 -1\n1 2 2.5\n2 3 7\n", WEIGHTED "*from 0*"},
        {"4 4\n1 2\n1 3\n2 3\n3 4\n", PLAIN "the edges have no weights*"},
        {"2 2\n1 2 3\n2 1 3\n", "2: 1-2=6 | "},
        {"4 4 4\n1 2\n1 3\n2 3\n3 4\n", PLAIN "*sizes of a matrix*"},
        {"c a, b\nc\np edge 4 4\ne 1 2\ne 3 1\n\ne 2 3\ne 4 3\n", PLAIN "*"},
        {"p col 4 8\ne 1 2\ne 3 1\ne 2 3\ne 4 3\n", PLAIN "*"},
        {"p edge 2 2\nn 1 9\ne 1 2\ne 2 1\n", "2: 1-2=1 | *vertices*both directions*"},
        {"p edge 4 3\ne 1 2\ne 3 1\ne 2 3\ne 4 3\n", PLAIN "*lists 4*"},
        {"p sp 4 4\na 1 2 5\na 1 3 -1\na 2 3 2.5\na 3 4 7\n", WEIGHTED},
        {"p tw 4 4\n1 2\n1 3\n2 3\n3 4\n", PLAIN "*"},
        {"% mesh\n4 4\n2 3\n1 3\n% third\n1 2 4\n3\n", PLAIN "*"},
        {"4 4\n\n2 3\n\n1 3\n\n1 2 4\n\n3\n", PLAIN "*"},
        {"5 1\n\n4\n\n2\n", "5: 2-4=1 | *"},
        {"4 4 001\n2 5 3 -1\n1 5 3 2.5\n1 -1 2 2.5 4 7\n3 7\n", WEIGHTED},
        {"4 4 110 2\n9 9 9 2 3\n9 9 9 1 3\n9 9 9 1 2 4\n9 9 9 3\n", PLAIN "*vertices play no*"},
        {MARKET "coordinate pattern symmetric\n%\n4 4 4\n2 1\n3 1\n3 2\n4 3\n", PLAIN "*"},
        {MARKET "coordinate real general\n4 4 4\n1 2 5\n3 1 -1\n2 3 25e-1\n3 4 7\n", WEIGHTED},
        {MARKET "coordinate integer general\n2 2 2\n1 2 5\n2 1 5\n", "2: 1-2=5 | *counts once"},
        {MARKET "coordinate integer general\n2 2 2\n1 2 5\n2 1 4\n", "2: 1-2=9 | "},
        {MARKET "array real symmetric\n4 4\n0\n5\n-1\n0\n0\n2.5\n0\n0\n7\n0\n", WEIGHTED},
    };
    expect_all(cases, G_N_ELEMENTS(cases), 0);
}

static void test_lists(void)
{
    static const char *const cases[][2] = {
        {"1 2\n1 3\n2 3\n3 4\n", PLAIN "*list of 4 edges between 4 vertices*"},
        {"1 3\n1 2\n2 3\n3 4\n", PLAIN "*"},
        {"4 3\n1 2\n2 3\n3 1\n2 2\n", PLAIN "*"},
        {"# SNAP\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2\n2\t3\n", PLAIN "*from 0*"},
        {"% sym unweighted\n% 4 4 4\n1 2 \n1 3 \n2 3 \n3 4 \n", PLAIN "*"},
        {"1.0e+00 2.0e+00\n1.0e+00 3.0e+00\n2.0e+00 3.0e+00\n3.0e+00 4.0e+00\n", PLAIN "*"},
        {"u,v\n1,2\n1,3\n2,3\n3,4\n", PLAIN "line 1 is taken as a heading*"},
        {"1 2 5\n1 3 -1\n2 3 2.5\n3 4 7\n", WEIGHTED "*"},
        {"Roads\n\nvon;nach;km\n1;2;5\n1;3;-1\n2;3;2,5\n3;4;7\n", WEIGHTED "*"},
        {"1|2|5\n1|3|-1\n2|3|2.5\n3|4|7\n", WEIGHTED "*"},
        {"a,b,5\na,c,-1\nb,c,2.5\nc,d,7\n", NAMED "*first appear"},
        {"id,Weight,Source,Target\n1,5,a,b\n2,-1,a,c\n3,2.5,b,c\n4,7,c,d\n", NAMED "*"},
        {",from,to,km\n0,a,b,5\n1,a,c,-1\n2,b,c,2.5\n3,c,d,7\n", NAMED "*column 'km'*"},
        {"a b {'weight': 5}\na c {'weight': -1}\nb c {'weight': 2.5}\nc d {'weight': 7}\n",
         NAMED "*"},
        {"c p\np e\n", "3: c-p=1 p-e=1 | *"},
        {"\"New York\",Boston\nBoston,7\n7,007\n", "4: New York-Boston=1 Boston-7=1 7-007=1 | *"},
        {"1001 2002 1\n2002 3003 4\n", "3: 1001-2002=1 2002-3003=4 | *"},
        {"1 2\n2 4\n4 1\n", "4: 1-2=1 1-4=1 2-4=1 | 1 of the numbers*"},
        {"Oslo Rome\nRome OSLO\n", "3:*'Oslo' and 'OSLO' are taken as two*"},
        {"rome. oslo\noslo rome\n", "3:*'rome' and 'rome.' are taken as two*"},
        {"n\u00E9 a\na ne\u0301\n", "3:*are taken as two*"},
        {"a b 2\nb a 2\n", "2: a-b=2 | *counts once"},
        {"source,target\n1,2\n", "2: 1-2=1 | *"},
    };
    expect_all(cases, G_N_ELEMENTS(cases), 0);
}

static void test_directions(void)
{
    static const char *const cases[][2] = {
        {"a b 2\nb a 2\nb c 1\nb c 4\n", "3: a>b=2 b>a=2 b>c=5 | *"},
        {MARKET "array real general\n2 2\n0\n3\n4\n0\n", "2: 1>2=4 2>1=3 | "},
        {MARKET "coordinate real symmetric\n2 2 1\n2 1 3\n", "2: 1-2=3 | "},
        {"p sp 2 1\na 2 1 3\n", "2: 2>1=3 | "},
        {"p edge 2 1\ne 2 1 3\n", "2: 1-2=3 | "},
        {"3 2\n2\n1 3\n2\n", "3: 1-2=1 2-3=1 | *"},
    };
    expect_all(cases, G_N_ELEMENTS(cases), GRASP_GRAPH_DIRECTED);
    expect_named("f", "2 2\n1 1 1\n1 2 5\n", GRASP_GRAPH_SIMPLE, "*itself are left out*no part");
}

static void test_a_ring_goes_by_its_name(void)
{
    const char *ring = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    expect_named("ring.graph", ring, 0, "4: 1-2=1 1-4=1 2-3=1 3-4=1 | *");
    expect_named("ring.txt", ring, 0, "4: 1-3=2 2-4=2 | *");
}

static void test_errors(void)
{
    static const char *const cases[][2] = {
        {"", "f: it holds no graph*"},
        {"source,target\n", "f: it holds no graph*"},
        {"6 9\n1 2\n1 3\n2 3\n", "f:4: the file states 9 edges, but ends after 3*"},
        {"4 2\n4 2 1\n0 1 1\n", "f:3: there is no vertex 0: line 2 has vertex 4*"},
        {"10000001 0\n", "f:1: *the limit is 10000000"},
        {"p edge 4 3\ne 1 2\n", "f:2: the file states 3 edges, but ends after 1*"},
        {"p edge 4 1\ne 1 5\n", "f:2: there is no vertex 5*"},
        {"p edge 4 2\ne 1 2\ne 2\n", "f:3: the line ends where a vertex should be"},
        {"p edge 4 2\ne 1 2\ne 2 3 4\n", "f:3: the line must hold only two vertices*"},
        {"p edge 4 1\ne 1 2\np edge 4 1\n", "f:3: expected an edge*"},
        {"5 6\n2 3 4 5\n1 3\n1\n1\n1\n", "f: vertex 2 lists 3, which does not list it back*"},
        {"5 6\n2 3 4 5\n1\n1\n1\n1\n", "f:1: the file states 6 edges, but lists 4*"},
        {"5 4\n2 3 4 5\n1\n1\n", "f:4: *end after 3; it may be cut off"},
        {MARKET "coordinate complex general\n2 2 0\n", "f:1: for a graph, the banner*"},
        {MARKET "coordinate real skew-symmetric\n2 2 0\n", "f:1: for a graph, the banner*"},
        {MARKET "coordinate real general\n2 3 0\n", "f:2: *as many columns as rows"},
        {MARKET "coordinate real general\n2 2 2\n1 2 1\n", "f:3: *ends after 1*"},
        {MARKET "coordinate real general\n2 2 1\n1 2 1\n2 1 1\n", "f:4: *more entries*"},
        {MARKET "array real general\n9000000 9000000\n1\n", "f:3: *ends in column 1*"},
        {"a b 1\nb c\nc d 2\n", "f:2: expected a number for an edge's weight*"},
        {"a b\nb\nc d\n", "f:2: an edge needs two vertices*"},
        {"target,weight\na,1\n", "f:1: there is no column 'source'*"},
        {"a b\nb c 3\nc d\n", "f:2: an edge must be a line of two vertices,*"},
        {"0 1 1 0\n1 0 0 1\n1 0 0 1\n0 1 1 0\n", "f:1: *'source', 'target' and 'weight'"},
    };
    expect_all(cases, G_N_ELEMENTS(cases), 0);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/graph/formats", test_formats);
    g_test_add_func("/graph/lists", test_lists);
    g_test_add_func("/graph/directions", test_directions);
    g_test_add_func("/graph/ring", test_a_ring_goes_by_its_name);
    g_test_add_func("/graph/errors", test_errors);
    return g_test_run();
}
