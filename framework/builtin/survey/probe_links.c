/* Finds where a problem's links can be had, and whether they add up to its cost. */
#include "builtin/survey/probe.h"

#define TRIALS 32
#define SYMMETRY_TRIALS 64

/* Prices whose changes follow the cost's less closely than this say nothing of what is near. */
#define LEAST_CORRELATION 0.35

/* What takes a cost for each item is left out past these lengths. */
#define LONGEST_FOR_ENDS 5000
#define LONGEST_MEASURED_BY_COST 4000

typedef enum { FIT_NONE, FIT_LOOSE, FIT_EXACT } Fit;

/* Moves single items about in random orders, no nearer to the ends than `margin`. */
static Fit judge_fit(Probe *probe, Links *links, int32_t margin, gboolean exact_only)
{
    int32_t places = links->model->items - 2 * margin, changed = 0;
    double products = 0, link_squares = 0, value_squares = 0;
    gboolean is_exact = TRUE;
    for (int trial = 0; trial < TRIALS && (is_exact || !exact_only); trial++) {
        int32_t *order = probe_draw(probe);
        int32_t first =
            trial % 4 < 2 ? grasp_random_below(&probe->random, places) : trial % 2 * (places - 1);
        int32_t second = (first + 1 + grasp_random_below(&probe->random, places - 1)) % places;
        GraspMove move = {GRASP_MOVE_INSERT, margin + first, margin + second};
        double before = probe_value(probe), expected = links_change(links, order, move, 1);
        move_apply(move, order);
        double change = probe_value(probe) - before;
        if (probe_is_stopped(probe) || !isfinite(change + expected))
            return FIT_NONE;
        is_exact = is_exact && probe_agrees(change, expected, before);
        changed += !probe_agrees(change, 0, before);
        products += change * expected;
        link_squares += expected * expected;
        value_squares += change * change;
    }
    if (is_exact)
        return changed > TRIALS / 4 ? FIT_EXACT : FIT_NONE;
    gboolean follows = products > LEAST_CORRELATION * sqrt(link_squares * value_squares);
    return follows && !exact_only ? FIT_LOOSE : FIT_NONE;
}

static gboolean is_symmetric(Probe *probe, Links *links)
{
    int32_t items = links->model->items;
    probe_draw(probe);
    double size = probe_value(probe);
    for (int trial = 0; trial < SYMMETRY_TRIALS; trial++) {
        int32_t from = grasp_random_below(&probe->random, items);
        int32_t to = (from + 1 + grasp_random_below(&probe->random, items - 1)) % items;
        if (!probe_agrees(link_of(links, from, to), link_of(links, to, from), size))
            return FALSE;
    }
    return TRUE;
}

/* What it costs, beside the links between items, to have `item` at this end in place of another. */
static double measure_end(Probe *probe, Links *links, int32_t end, int32_t item)
{
    int32_t *order = probe->step->solution, middle = links->model->items / 2;
    for (int32_t position = 0; position < links->model->items; position++)
        order[position] = position;
    move_apply((GraspMove){GRASP_MOVE_SWAP, item, middle}, order);
    GraspMove move = {GRASP_MOVE_SWAP, MIN(end, middle), MAX(end, middle)};
    double before = probe_value(probe) + links_change(links, order, move, 1);
    move_apply(move, order);
    return probe_value(probe) - before;
}

/* The tables hold zeros meanwhile, and the item that stands at the end anyway keeps its 0. */
static void measure_ends(Probe *probe, Links *links, int32_t end, double **table)
{
    int32_t items = links->model->items;
    double *found = g_try_new0(double, (size_t)items), least = 0;
    for (int32_t item = 0; found && item < items; item++) {
        found[item] = item == end ? 0 : measure_end(probe, links, end, item);
        least = MIN(least, found[item]);
        if (probe_is_stopped(probe) || !isfinite(found[item]))
            g_clear_pointer(&found, g_free);
    }
    if (!found)
        return;
    for (int32_t item = 0; item < items; item++)
        found[item] -= least;
    g_free(*table);
    *table = found;
}

static gboolean open_model(Probe *probe, LinkSource source, Links *links)
{
    LinkModel *model = &probe->survey->links;
    links_clear(links);
    model->source = source;
    if (!links_init(links, model, probe->instance, probe->step))
        return FALSE;
    for (int reference = 0; source == LINKS_MEASURED && reference < REFERENCES; reference++)
        model->offsets[reference] = link_offset(links, reference);
    return source != LINKS_MEASURED || links->transposer ||
           model->items <= LONGEST_MEASURED_BY_COST;
}

static Fit try_source(Probe *probe, LinkSource source, Links *links)
{
    if (!open_model(probe, source, links))
        return FIT_NONE;
    return probe->neighbourhood.lists ? FIT_LOOSE
                                      : judge_fit(probe, links, 1, source == LINKS_MEASURED);
}

static Fit choose_source(Probe *probe, Links *links)
{
    const GraspProblem *problem = probe->instance->problem;
    if (problem->remoteness) {
        Fit fit = try_source(probe, LINKS_REMOTENESS, links);
        return fit == FIT_NONE && links->probe.counters ? FIT_LOOSE : fit;
    }
    if (probe->neighbourhood.lists)
        return FIT_NONE;
    Fit by_price = problem->price ? try_source(probe, LINKS_PRICE, links) : FIT_NONE;
    if (by_price == FIT_EXACT || try_source(probe, LINKS_MEASURED, links) == FIT_EXACT)
        return FIT_EXACT;
    return by_price == FIT_LOOSE && open_model(probe, LINKS_PRICE, links) ? FIT_LOOSE : FIT_NONE;
}

static gboolean allocate(Probe *probe)
{
    LinkModel *model = &probe->survey->links;
    gboolean is_path = !probe->neighbourhood.lists && !(probe->survey->traits & GRASP_TRAIT_CYCLE);
    model->items = probe->neighbourhood.length - probe->neighbourhood.lists;
    model->nodes = model->items + 2 * is_path;
    model->starts = g_try_new0(double, (size_t)model->items);
    model->finishes = g_try_new0(double, (size_t)model->items);
    model->leaving = g_try_new0(double, (size_t)model->items);
    model->entering = g_try_new0(double, (size_t)model->items);
    return model->starts && model->finishes && model->leaving && model->entering;
}

static gboolean complete_model(Probe *probe, Links *links, Fit fit, Shortlist *shortlist)
{
    LinkModel *model = &probe->survey->links;
    model->is_symmetric = is_symmetric(probe, links);
    if (!shortlist_make(probe, links, shortlist))
        return FALSE;
    if (model->source == LINKS_MEASURED)
        shortlist_balance(probe, links, shortlist);
    if (fit == FIT_EXACT && model->nodes > model->items && model->items <= LONGEST_FOR_ENDS) {
        measure_ends(probe, links, 0, &model->starts);
        measure_ends(probe, links, model->items - 1, &model->finishes);
    }
    model->is_exact = fit == FIT_EXACT && judge_fit(probe, links, 0, TRUE) == FIT_EXACT;
    probe_dividers(probe, links);
    return (model->is_exact || model->source != LINKS_MEASURED) &&
           near_choose(probe, links, shortlist);
}

void probe_links(Probe *probe)
{
    Links links = {0};
    Shortlist shortlist = {0};
    Fit fit = allocate(probe) ? choose_source(probe, &links) : FIT_NONE;
    if (fit == FIT_NONE || !complete_model(probe, &links, fit, &shortlist)) {
        probe->survey->links.source = LINKS_NONE;
        probe->survey->links.is_exact = FALSE;
    }
    g_free(shortlist.items);
    links_clear(&links);
}
