/* Chooses each node's near nodes from its shortlist. */
#include "builtin/survey/probe.h"

#include <string.h>

/* Constraints rule out some of the nearest, so they need more. */
#define FREE_WIDTH 8
#define CONSTRAINED_WIDTH 16
#define LISTS_WIDTH 40

/* The nearest alone would cut clusters off from each other. So up to this many places go to nodes
 * that lie in different directions: none is nearer to an earlier one of them than to the node. */
#define DIRECTIONS 4

typedef struct {
    double link;
    int32_t node;
} Rival;

typedef struct {
    Links *links;
    const Shortlist *shortlist;
    const Dividers *dividers;
    Rival *rivals;
    int32_t count;
    int32_t *seen_by;
} Choice;

static void consider(Choice *choice, int32_t node, int32_t other)
{
    if (other == node || choice->seen_by[other] == node)
        return;
    choice->seen_by[other] = node;
    /* Copies would crowd out all else, so one stands for them. The rest come last. */
    const Dividers *dividers = choice->dividers;
    gboolean is_spare =
        dividers_hold(dividers, other) &&
        (dividers_hold(dividers, node) || other != dividers->first + node % dividers->count);
    double link = is_spare ? INFINITY : link_of(choice->links, node, other);
    choice->rivals[choice->count++] = (Rival){isnan(link) ? INFINITY : link, other};
}

static const int32_t *listed_for(const Shortlist *shortlist, int32_t item)
{
    return shortlist->items + (size_t)item * (size_t)shortlist->width;
}

static void gather(Choice *choice, int32_t node, gboolean looks_further)
{
    const LinkModel *model = choice->links->model;
    const Shortlist *shortlist = choice->shortlist;
    choice->count = 0;
    for (int32_t other = 0; other < model->items && (!shortlist->items || node >= model->items);
         other++)
        consider(choice, node, other);
    if (node >= model->items)
        return;
    for (int32_t i = 0; shortlist->items && i < shortlist->width; i++) {
        int32_t other = listed_for(shortlist, node)[i];
        consider(choice, node, other);
        for (int32_t j = 0; looks_further && j < shortlist->width; j++)
            consider(choice, node, listed_for(shortlist, other)[j]);
    }
    /* Nothing leads to the start of a path, unless the path can be turned round. */
    for (int32_t end = model->items + !model->is_symmetric; end < model->nodes; end++)
        consider(choice, node, end);
}

/* Keeps the `width` nearest in order. */
static void keep(Rival *kept, int32_t *count, int32_t width, Rival rival)
{
    if (*count == width && rival.link >= kept[width - 1].link)
        return;
    int32_t place = *count < width ? (*count)++ : width - 1;
    for (; place > 0 && rival.link < kept[place - 1].link; place--)
        kept[place] = kept[place - 1];
    kept[place] = rival;
}

static int32_t find_directions(Choice *choice, Rival *found)
{
    int32_t count = 0;
    while (count < DIRECTIONS && choice->count > 0) {
        Rival nearest = choice->rivals[0];
        for (int32_t i = 1; i < choice->count; i++)
            if (choice->rivals[i].link < nearest.link)
                nearest = choice->rivals[i];
        found[count++] = nearest;
        gboolean is_end = nearest.node >= choice->links->model->items;
        int32_t left = 0;
        for (int32_t i = 0; i < choice->count; i++) {
            Rival rival = choice->rivals[i];
            if (rival.node != nearest.node &&
                (is_end || link_of(choice->links, nearest.node, rival.node) > rival.link))
                choice->rivals[left++] = rival;
        }
        choice->count = left;
    }
    return count;
}

static void choose(Choice *choice, Near *near, int32_t node, gboolean spreads)
{
    Rival nearest[LISTS_WIDTH] = {0}, directions[DIRECTIONS], chosen[LISTS_WIDTH] = {0};
    int32_t found = 0, count = 0;
    for (int32_t i = 0; i < choice->count; i++)
        keep(nearest, &found, near->width, choice->rivals[i]);
    int32_t spread = spreads ? find_directions(choice, directions) : 0;
    for (int32_t i = 0; i < spread; i++)
        keep(chosen, &count, near->width, directions[i]);
    for (int32_t i = 0; count < near->width; i++) {
        gboolean is_new = TRUE;
        for (int32_t j = 0; j < spread; j++)
            is_new = is_new && directions[j].node != nearest[i].node;
        if (is_new)
            keep(chosen, &count, near->width, nearest[i]);
    }
    for (size_t i = 0; i < (size_t)near->width; i++) {
        near->nodes[(size_t)node * (size_t)near->width + i] = chosen[i].node;
        near->links[(size_t)node * (size_t)near->width + i] = chosen[i].link;
    }
}

gboolean near_choose(Probe *probe, Links *links, const Shortlist *shortlist)
{
    const LinkModel *model = links->model;
    gboolean is_free = survey_is_ring(probe->survey, probe->instance);
    int32_t wanted = is_free ? FREE_WIDTH
                     : probe->neighbourhood.lists || probe->survey->dividers.lists
                         ? LISTS_WIDTH
                         : CONSTRAINED_WIDTH;
    size_t nodes = (size_t)model->nodes;
    Near near = {.width = MIN(wanted, shortlist->width - !shortlist->items)};
    g_autofree int32_t *chosen = near.nodes = g_try_new(int32_t, nodes * (size_t)near.width);
    g_autofree double *lengths = near.links = g_try_new(double, nodes *(size_t)near.width);
    g_autofree Rival *rivals = g_try_new0(Rival, nodes);
    g_autofree int32_t *seen_by = g_try_new(int32_t, nodes);
    if (!chosen || !lengths || !rivals || !seen_by)
        return FALSE;
    memset(seen_by, 0xff, nodes * sizeof *seen_by);
    Choice choice = {links, shortlist, &probe->survey->dividers, rivals, 0, seen_by};
    gboolean is_cheap = model->source != LINKS_MEASURED;
    for (int32_t node = 0; node < model->nodes; node++) {
        if (probe_is_stopped(probe))
            return FALSE;
        gather(&choice, node, is_cheap);
        choose(&choice, &near, node,
               is_free && model->is_symmetric && (is_cheap || node < model->items));
    }
    probe->survey->near = (Near){near.width, g_steal_pointer(&chosen), g_steal_pointer(&lengths)};
    return TRUE;
}
