/* Narrows down which items may be near each other, where all pairs would take too long. */
#include "builtin/survey/probe.h"

#define MOST_FOR_ALL_PAIRS 3000
#define MOST_FOR_ALL_MEASURED_PAIRS 250
#define MOST_FOR_ALL_ONE_WAY_PAIRS 600

#define WIDTH 20
#define LANDMARKS 12
#define MOST_ROUNDS 24
#define BALANCING_ROUNDS 8

typedef struct {
    double gap;
    int32_t item;
    int32_t round; /* in which it came in */
} Entry;

typedef struct {
    Links *links;
    double *bearings; /* each item's measured links to the landmarks, or NULL to ask the links */
    Entry *entries;   /* WIDTH for each item, the nearest first */
    int32_t *seen_by; /* the item that last looked at each */
    int32_t round, changes;
} Descent;

/* A measured link hides the distance under its items' terms. But items that are near each other
 * have like links to any third. */
static double gap_between(Descent *descent, int32_t first, int32_t second)
{
    if (!descent->bearings)
        return link_of(descent->links, first, second);
    const double *one = descent->bearings + (size_t)first * LANDMARKS;
    const double *other = descent->bearings + (size_t)second * LANDMARKS;
    double sum = 0;
    for (int i = 0; i < LANDMARKS; i++)
        sum += (one[i] - other[i]) * (one[i] - other[i]);
    return sum;
}

static void offer(Descent *descent, int32_t item, int32_t other, double gap)
{
    Entry *entries = descent->entries + (size_t)item * WIDTH;
    int32_t place = WIDTH - 1;
    if (!(gap < entries[place].gap) && entries[place].item != GRASP_UNSET)
        return;
    for (int32_t i = 0; i < WIDTH; i++)
        if (entries[i].item == other)
            return;
    for (; place > 0 && (gap < entries[place - 1].gap || entries[place - 1].item == GRASP_UNSET);
         place--)
        entries[place] = entries[place - 1];
    entries[place] = (Entry){gap, other, descent->round};
    descent->changes++;
}

static void introduce(Descent *descent, int32_t item, int32_t other)
{
    if (other == item || descent->seen_by[other] == item)
        return;
    descent->seen_by[other] = item;
    double gap = gap_between(descent, item, other);
    offer(descent, item, other, gap);
    gboolean is_mutual = descent->bearings || descent->links->model->is_symmetric;
    offer(descent, other, item, is_mutual ? gap : gap_between(descent, other, item));
}

/* A neighbour's neighbour is likely to be near (Dong, Charikar and Li). Two links that have both
 * stood for a round were followed before. */
static void meet_neighbours(Descent *descent, int32_t item)
{
    const Entry *own = descent->entries + (size_t)item * WIDTH;
    for (int32_t i = 0; i < WIDTH / 2; i++) {
        Entry neighbour = own[i];
        const Entry *theirs = descent->entries + (size_t)neighbour.item * WIDTH;
        introduce(descent, item, neighbour.item);
        for (int32_t j = 0; j < WIDTH; j++)
            if (MAX(neighbour.round, theirs[j].round) >= descent->round - 1)
                introduce(descent, item, theirs[j].item);
    }
}

static void descend(Probe *probe, Descent *descent, int32_t items)
{
    for (size_t i = 0; i < (size_t)items * WIDTH; i++)
        descent->entries[i] = (Entry){INFINITY, GRASP_UNSET, 0};
    for (int32_t item = 0; item < items; item++)
        descent->seen_by[item] = GRASP_UNSET;
    for (int32_t item = 0; item < items && !probe_is_stopped(probe); item++)
        while (descent->entries[(size_t)item * WIDTH + WIDTH - 1].item == GRASP_UNSET)
            introduce(descent, item, grasp_random_below(&probe->random, items));
    while (++descent->round <= MOST_ROUNDS && descent->changes > items / 50) {
        descent->changes = 0;
        for (int32_t item = 0; item < items && !probe_is_stopped(probe); item++)
            meet_neighbours(descent, item);
    }
}

/* The links from an item to itself and to the last item cannot be measured. The triangle
 * inequality puts the first just below the item's least, and the second at about the greatest of
 * any pair. */
static void take_bearings(Probe *probe, Links *links, double *bearings)
{
    int32_t last = links->model->items - 1;
    for (int32_t mark = 0; mark < LANDMARKS; mark++) {
        int32_t landmark = grasp_random_below(&probe->random, last);
        double least = INFINITY, most = -INFINITY;
        for (int32_t item = 0; item < last && !probe_is_stopped(probe); item++) {
            if (item == landmark)
                continue;
            double link = bearings[(size_t)item * LANDMARKS + (size_t)mark] =
                link_measured(links, item, landmark);
            least = MIN(least, link);
            most = MAX(most, link);
        }
        bearings[(size_t)landmark * LANDMARKS + (size_t)mark] = least;
        bearings[(size_t)last * LANDMARKS + (size_t)mark] = most;
    }
}

static int32_t most_for_all_pairs(const Links *links)
{
    if (links->model->source != LINKS_MEASURED)
        return MOST_FOR_ALL_PAIRS;
    return links->model->is_symmetric ? MOST_FOR_ALL_MEASURED_PAIRS : MOST_FOR_ALL_ONE_WAY_PAIRS;
}

gboolean shortlist_make(Probe *probe, Links *links, Shortlist *shortlist)
{
    size_t items = (size_t)links->model->items;
    *shortlist = (Shortlist){.width = links->model->items};
    if (links->model->items <= most_for_all_pairs(links))
        return TRUE;
    gboolean is_measured = links->model->source == LINKS_MEASURED;
    g_autofree double *bearings = is_measured ? g_try_new0(double, items *LANDMARKS) : NULL;
    g_autofree Entry *entries = g_try_new(Entry, items * WIDTH);
    g_autofree int32_t *seen_by = g_try_new(int32_t, items);
    *shortlist = (Shortlist){WIDTH, g_try_new(int32_t, items * WIDTH)};
    if (!entries || !seen_by || !shortlist->items || (is_measured && !bearings))
        return FALSE;
    if (is_measured)
        take_bearings(probe, links, bearings);
    descend(probe, &(Descent){links, bearings, entries, seen_by, 0, 0}, links->model->items);
    for (size_t i = 0; i < items * WIDTH; i++)
        shortlist->items[i] = entries[i].item;
    return !probe->stopped;
}

/* The mean of the two least links from an item, or to it. */
static double least_links(Links *links, const Shortlist *shortlist, int32_t item, gboolean leaves,
                          gboolean spares_last)
{
    double least = INFINITY, next = INFINITY;
    for (int32_t i = 0; i < shortlist->width; i++) {
        int32_t other = shortlist->items ? shortlist->items[(size_t)item * WIDTH + (size_t)i] : i;
        if (other == item || (spares_last && other == links->model->items - 1))
            continue;
        double link = leaves ? link_of(links, item, other) : link_of(links, other, item);
        next = MIN(next, MAX(least, link));
        least = MIN(least, link);
    }
    return isfinite(least + next) ? (least + next) / 2 : 0;
}

/* Each round brings every item's least links halfway to 0 from either end. In the first, the last
 * item is left out, as its links are on another footing until the others' terms are about right. */
void shortlist_balance(Probe *probe, Links *links, const Shortlist *shortlist)
{
    LinkModel *model = &probe->survey->links;
    int32_t last = model->items - 1;
    double *out = model->starts, *in = model->finishes; /* free until the ends are measured */
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
        for (int32_t item = 0; item <= last && !probe_is_stopped(probe); item++) {
            out[item] = least_links(links, shortlist, item, TRUE, round == 0) / 2;
            in[item] = model->is_symmetric
                           ? out[item]
                           : least_links(links, shortlist, item, FALSE, round == 0) / 2;
        }
        for (int32_t item = 0; item <= last; item++) {
            model->leaving[item] -= out[item];
            model->entering[item] -= in[item];
            out[item] = in[item] = 0;
        }
        if (round > 0)
            continue;
        model->leaving[last] -= least_links(links, shortlist, last, TRUE, FALSE);
        model->entering[last] -= least_links(links, shortlist, last, FALSE, FALSE);
    }
}
