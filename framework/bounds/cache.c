#include "bounds/cache.h"

#include "bounds/ideal.h"
#include "bounds/request.h"
#include "bounds/sampled.h"

#include <math.h>
#include <pthread.h>

typedef struct {
    Request request;
    GraspBounds bounds;
} Entry;

struct BoundsCache {
    pthread_mutex_t lock; /* held while computing, so that no two runs do the same work */
    GPtrArray *entries;
    GStringChunk *names; /* what the entries' strings point to */
};

BoundsCache *bounds_cache_new(void)
{
    BoundsCache *cache = g_new0(BoundsCache, 1);
    pthread_mutex_init(&cache->lock, NULL);
    cache->entries = g_ptr_array_new_with_free_func(g_free);
    cache->names = g_string_chunk_new(64);
    return cache;
}

void bounds_cache_free(BoundsCache *cache)
{
    if (cache == NULL)
        return;
    pthread_mutex_destroy(&cache->lock);
    g_ptr_array_unref(cache->entries);
    g_string_chunk_free(cache->names);
    g_free(cache);
}

static gboolean prove(const GraspInstance *instance, const Request *request, GraspBounds *bounds,
                      GError **error)
{
    if (request->kind == REQUEST_SAMPLED)
        return TRUE;
    if (request->kind == REQUEST_BEST) {
        bounds->method = "best";
        return offers_narrow_all(instance, request->work, bounds, error);
    }
    bounds->method = request->offer.method->name;
    g_autoptr(GError) failure = NULL;
    if (offer_narrow(&request->offer, request->work, bounds, &failure) ||
        (request->kind == REQUEST_DEFAULT && offer_declined(failure)))
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

static gboolean sample_open_sides(const GraspInstance *instance, GraspBounds *bounds,
                                  GError **error)
{
    if (bounds->lower_proven && bounds->upper_proven)
        return TRUE;
    double lower, upper;
    if (!sampled_range(instance, &lower, &upper, error))
        return FALSE;
    if (!bounds->lower_proven) {
        bounds->lower = fmin(lower, bounds->upper);
        bounds->lower_method = "sampled";
    }
    if (!bounds->upper_proven) {
        bounds->upper = fmax(upper, bounds->lower);
        bounds->upper_method = "sampled";
    }
    return TRUE;
}

static gboolean compute(const GraspInstance *instance, const Request *request, GraspBounds *bounds,
                        GError **error)
{
    gint64 start = g_get_monotonic_time();
    *bounds = (GraspBounds){.lower = -INFINITY, .upper = INFINITY};
    gboolean found = prove(instance, request, bounds, error) &&
                     ideal_narrow(instance, bounds, error) &&
                     sample_open_sides(instance, bounds, error);
    if (grasp_instance_take_error(instance, error) || !found)
        return FALSE;
    bounds->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    return TRUE;
}

/* A given number replaces its side. A sampled side yields to it; a proven one does not. */
static gboolean take_given(const Request *request, GraspBounds *bounds, GError **error)
{
    gboolean too_high = bounds->upper_proven && request->lower > bounds->upper;
    if (too_high || (bounds->lower_proven && request->upper < bounds->lower)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_SETTING,
                    "%s %.15g is impossible: every cost is proven to be at %s %.15g; correct it, "
                    "or leave it out",
                    too_high ? "lower-bound" : "upper-bound",
                    too_high ? request->lower : request->upper, too_high ? "most" : "least",
                    too_high ? bounds->upper : bounds->lower);
        return FALSE;
    }
    if (isfinite(request->lower)) {
        bounds->lower = request->lower;
        bounds->upper = fmax(bounds->upper, request->lower);
        bounds->lower_method = "given";
        bounds->lower_proven = FALSE;
    }
    if (isfinite(request->upper)) {
        bounds->upper = request->upper;
        bounds->lower = fmin(bounds->lower, request->upper);
        bounds->upper_method = "given";
        bounds->upper_proven = FALSE;
    }
    return TRUE;
}

static const char *own_name(BoundsCache *cache, const char *name)
{
    return name ? g_string_chunk_insert_const(cache->names, name) : NULL;
}

static const GraspBounds *keep(BoundsCache *cache, const Request *request, GraspBounds bounds)
{
    bounds.method = own_name(cache, bounds.method);
    bounds.lower_method = own_name(cache, bounds.lower_method);
    bounds.upper_method = own_name(cache, bounds.upper_method);
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){*request, bounds};
    g_ptr_array_add(cache->entries, entry);
    return &entry->bounds;
}

/* A pair that is not wholly proven is named after its sides, such as "given+universal". */
static const GraspBounds *conclude(BoundsCache *cache, const Request *request, GraspBounds bounds)
{
    g_autofree char *both = g_strjoin("+", bounds.lower_method, bounds.upper_method, NULL);
    bounds.proven = bounds.lower_proven && bounds.upper_proven;
    if (!bounds.proven)
        bounds.method =
            g_str_equal(bounds.lower_method, bounds.upper_method) ? bounds.lower_method : both;
    return keep(cache, request, bounds);
}

static const GraspBounds *recall(const BoundsCache *cache, const Request *request)
{
    for (guint i = 0; i < cache->entries->len; i++) {
        const Entry *entry = cache->entries->pdata[i];
        const Request *old = &entry->request;
        if (old->kind == request->kind && old->offer.method == request->offer.method &&
            old->work == request->work && old->lower == request->lower &&
            old->upper == request->upper)
            return &entry->bounds;
    }
    return NULL;
}

/* The method's own bounds, without the user's numbers. */
static const GraspBounds *method_bounds(const GraspInstance *instance, Request request,
                                        GError **error)
{
    request.lower = -INFINITY;
    request.upper = INFINITY;
    const GraspBounds *known = recall(instance->bounds, &request);
    GraspBounds bounds;
    if (known != NULL || !compute(instance, &request, &bounds, error))
        return known;
    return conclude(instance->bounds, &request, bounds);
}

static const GraspBounds *answer(const GraspInstance *instance, const Request *request,
                                 GError **error)
{
    const GraspBounds *known = recall(instance->bounds, request);
    if (known != NULL)
        return known;
    GraspBounds bounds = {0};
    if (request->kind != REQUEST_GIVEN) {
        known = method_bounds(instance, *request, error);
        if (known == NULL || (isinf(request->lower) && isinf(request->upper)))
            return known;
        bounds = *known;
    }
    return take_given(request, &bounds, error) ? conclude(instance->bounds, request, bounds) : NULL;
}

const GraspBounds *grasp_instance_bounds(const GraspInstance *instance,
                                         const GraspSettings *settings, GError **error)
{
    Request request;
    if (!request_read(instance, settings, &request, error))
        return NULL;
    pthread_mutex_lock(&instance->bounds->lock);
    const GraspBounds *bounds = answer(instance, &request, error);
    pthread_mutex_unlock(&instance->bounds->lock);
    return bounds;
}

void grasp_instance_adopt_bounds(const GraspInstance *instance, const GraspSettings *settings,
                                 const GraspBounds *bounds)
{
    Request request;
    if (!request_read(instance, settings, &request, NULL))
        return;
    pthread_mutex_lock(&instance->bounds->lock);
    if (recall(instance->bounds, &request) == NULL)
        keep(instance->bounds, &request, *bounds);
    pthread_mutex_unlock(&instance->bounds->lock);
}
