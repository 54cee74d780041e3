#include "start/links.h"

#include <math.h>
#include <stdlib.h>

/* Where neither side is sparse. */
#define USUAL_DEGREE 6

typedef struct {
    int32_t item, other;
    int64_t closeness;
} Link;

typedef struct {
    const Model *model;
    void *const *terms;
    const Profile *profile;
    int64_t sign; /* of the entries of items that are close */
} View;

/* Large flows go to short distances, and small to long. The side that is the more skewed tells
 * which of the two is the exception, and so carries the structure. */
static View view_of(const Model *model, gboolean of_locations)
{
    int64_t sign = model->flows.skewness >= model->distances.skewness ? 1 : -1;
    return of_locations ? (View){model, model->distance, &model->distances, -sign}
                        : (View){model, model->flow, &model->flows, sign};
}

static int64_t closeness_of(const View *view, int32_t item, int32_t other)
{
    int64_t sum = 0;
    for (int32_t t = 0; t < view->model->terms; t++)
        sum += model_entry(view->model, view->terms[t], item, other) - view->profile->background;
    return view->sign * sum;
}

/* The closest first. Returns their number. */
static int32_t list_closest(const View *view, int32_t item, Link *list)
{
    int32_t count = 0;
    int64_t bar = view->profile->sparse ? 0 : INT64_MIN;
    for (int32_t other = 0; other < view->model->n; other++) {
        int64_t closeness = closeness_of(view, item, other);
        if (closeness <= bar || other == item)
            continue;
        int32_t at = count < MOST_LINKS_AN_ITEM ? count++ : count - 1;
        for (; at > 0 && list[at - 1].closeness < closeness; at--)
            list[at] = list[at - 1];
        list[at] = (Link){item, other, closeness};
        bar = count == MOST_LINKS_AN_ITEM ? list[count - 1].closeness : bar;
    }
    return count;
}

static size_t count_from(const Link *links, size_t count, int64_t bar)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += links[i].closeness >= bar;
    return found;
}

/* The least closeness of a link, such that there are about `wanted`. Equals are not parted. */
static int64_t choose_bar(const Link *links, size_t count, double wanted)
{
    int64_t low = links[0].closeness, high = low;
    for (size_t i = 0; i < count; i++) {
        low = MIN(low, links[i].closeness);
        high = MAX(high, links[i].closeness);
    }
    while (low < high) {
        int64_t middle = high - (high - low) / 2;
        if ((double)count_from(links, count, middle) >= wanted)
            low = middle;
        else
            high = middle - 1;
    }
    double more = (double)count_from(links, count, low);
    double fewer = (double)count_from(links, count, low + 1);
    return more * fewer > wanted * wanted ? low + 1 : low;
}

/* A dense side gets about as many links as the other has, and each item keeps its closest. */
static size_t thin_out(const View *view, Link *links, size_t count)
{
    const Model *model = view->model;
    const Profile *other = view->profile == &model->flows ? &model->distances : &model->flows;
    double degree = other->sparse ? CLAMP(other->degree, 3, MOST_LINKS_AN_ITEM) : USUAL_DEGREE;
    int64_t bar = choose_bar(links, count, degree * model->n);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (links[i].closeness >= bar || kept == 0 || links[kept - 1].item != links[i].item)
            links[kept++] = links[i];
    return kept;
}

static Links join_both_ways(const Link *list, size_t count, int32_t n)
{
    Links links = {g_new0(int32_t, (size_t)n + 1), g_new(int32_t, 2 * count + 1)};
    for (size_t i = 0; i < count; i++) {
        links.starts[list[i].item]++;
        links.starts[list[i].other]++;
    }
    for (int32_t i = 0; i < n; i++)
        links.starts[i + 1] += links.starts[i];
    for (size_t i = 0; i < count; i++) {
        links.neighbours[--links.starts[list[i].item]] = list[i].other;
        links.neighbours[--links.starts[list[i].other]] = list[i].item;
    }
    return links;
}

Links links_of(Canvas *canvas, gboolean of_locations)
{
    View view = view_of(canvas->model, of_locations);
    g_autofree Link *list = g_new(Link, (size_t)canvas->n * MOST_LINKS_AN_ITEM);
    size_t count = 0;
    for (int32_t i = 0; i < canvas->n && !canvas_should_stop(canvas, 16 * canvas->width); i++)
        count += (size_t)list_closest(&view, i, list + count);
    if (!view.profile->sparse && count > 0)
        count = thin_out(&view, list, count);
    return join_both_ways(list, count, canvas->n);
}

void links_clear(Links *links)
{
    g_free(links->starts);
    g_free(links->neighbours);
}
