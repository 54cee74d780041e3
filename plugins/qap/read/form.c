/* Gives an instance its matrices, its sparse form, or both. */
#include "read/parts.h"
#include "sparse/sparse.h"

/* Up to this size the search is sparse only if the flows are, and an instance keeps its matrices
 * beside that, for the bounds and pictures that need them. */
#define MOST_WITH_BOTH_FORMS 2000
#define LEAST_SPARSE 200
/* The sparse form pays if no more than this share of the flows are given. */
#define MOST_DENSITY 0.05

/* What the instance has that only the matrices can hold, or NULL. */
static const char *need_of_matrices(const QapDraft *draft, const Qap *qap)
{
    if (draft->layout->is_matching)
        return "a graph to match";
    if (draft->space.count == 0)
        return "a table of distances";
    if (draft->linear)
        return "costs of placements or moves";
    if (qap->limits_moves)
        return "most-moves";
    return qap->sense == GRASP_MAXIMIZE ? "maximize" : NULL;
}

typedef struct {
    size_t given;
    gboolean
        has_negative; /* facilities that repel each other are far apart, and no near move helps */
} Census;

static Census count_flows(const QapDraft *draft)
{
    const GraspMatrix *flows = draft->flows;
    size_t n = (size_t)grasp_names_count(draft->layout->facilities);
    Census census = {0};
    for (size_t i = 0; i < (flows->edges ? flows->edge_count : n * n); i++) {
        double flow = flows->edges ? flows->edges[i].weight : flows->entries[i];
        census.given += flow != 0;
        census.has_negative |= flow < 0;
    }
    return census;
}

static gboolean prefers_sparse(const QapDraft *draft)
{
    if (grasp_settings_is(draft->settings, "form", "dense"))
        return FALSE;
    if (grasp_settings_is(draft->settings, "form", "sparse") || draft->n > QAP_MOST_FACILITIES)
        return TRUE;
    /* Rules may bar most near moves, which matters less than size only once that is great. */
    Census census = count_flows(draft);
    return draft->n >= (draft->forbidden ? MOST_WITH_BOTH_FORMS + 1 : LEAST_SPARSE) &&
           !census.has_negative && (double)census.given <= MOST_DENSITY * draft->n * draft->n;
}

/* Seats at one location are as far apart as that is from itself. */
static gboolean fill_distances(QapDraft *draft)
{
    const int32_t *location_of = draft->layout->location_of;
    size_t n = (size_t)draft->n, locations = (size_t)grasp_names_count(draft->layout->locations);
    gboolean is_plain = n == locations;
    for (size_t seat = 0; seat < n; seat++)
        is_plain &= (size_t)location_of[seat] == seat;
    if (is_plain && draft->distance)
        return TRUE;
    g_autofree double *between = g_steal_pointer(&draft->distance);
    draft->distance = qap_new_matrix(draft, sizeof(double));
    for (size_t i = 0; draft->distance && i < n; i++)
        for (size_t j = 0; j < n; j++)
            draft->distance[i * n + j] =
                between ? between[(size_t)location_of[i] * locations + (size_t)location_of[j]]
                        : space_distance(&draft->space, location_of[i], location_of[j]);
    return draft->distance != NULL;
}

static gboolean fill_flows(QapDraft *draft)
{
    GraspMatrix *flows = draft->flows;
    size_t count = (size_t)grasp_names_count(draft->layout->facilities), n = (size_t)draft->n;
    if (flows->edges || count == n) {
        draft->flow =
            flows->edges ? qap_matrix_of_edges(draft, flows) : g_steal_pointer(&flows->entries);
        return draft->flow != NULL;
    }
    draft->flow = qap_new_matrix(draft, sizeof(double));
    for (size_t i = 0; draft->flow && i < count; i++)
        for (size_t j = 0; j < count; j++)
            draft->flow[i * n + j] = flows->entries[i * count + j];
    return draft->flow != NULL;
}

static gboolean make_matrices(QapDraft *draft, Qap *qap)
{
    if (draft->flows && !(fill_distances(draft) && fill_flows(draft)))
        return FALSE;
    g_clear_pointer(&draft->flows, grasp_matrix_free);
    return qap_make_exact(draft, &qap->matrices);
}

/* Lists the entries of one of the two n by n matrices that are not 0. */
static GraspMatrix *list_entries(size_t n, const double *entries, const int64_t *whole_entries)
{
    GArray *edges = g_array_sized_new(FALSE, FALSE, sizeof(GraspEdge), 1);
    for (size_t i = 0; i < n * n; i++) {
        double flow = entries ? entries[i] : (double)whole_entries[i];
        if (flow != 0)
            g_array_append_vals(edges, &(GraspEdge){(int32_t)(i / n), (int32_t)(i % n), flow}, 1);
    }
    GraspMatrix *list = g_new0(GraspMatrix, 1);
    list->edge_count = edges->len;
    list->edges = (GraspEdge *)(void *)g_array_free(edges, FALSE);
    return list;
}

/* Where it has matrices too, it is made of their entries, so that the two agree to the last digit.
 */
static gboolean make_sparse(QapDraft *draft, Qap *qap, gboolean keeps_matrices)
{
    if (!qap_fits(draft, sparse_bytes(draft->n, (double)count_flows(draft).given)) ||
        (keeps_matrices && !make_matrices(draft, qap)))
        return FALSE;
    g_autoptr(GraspMatrix) flows = g_steal_pointer(&draft->flows);
    if (!flows || !flows->edges) {
        g_autoptr(GraspMatrix) table = flows;
        int32_t n = table ? grasp_names_count(draft->layout->facilities) : draft->n;
        flows = list_entries((size_t)n, table ? table->entries : NULL, qap->matrices.flow);
    }
    if (!keeps_matrices && !qap_make_list_exact(draft, flows, &qap->matrices))
        return FALSE;
    qap->sparse = sparse_new(&draft->space, draft->layout, flows->edges, flows->edge_count);
    sparse_find_pins(qap->sparse, qap->matrices.forbidden);
    qap->sparse->flow_unit = draft->layout->flow_divisor;
    qap->sparse->distance_unit = qap->matrices.divisor / draft->layout->flow_divisor;
    return TRUE;
}

gboolean qap_choose_form(QapDraft *draft, Qap *qap)
{
    const char *need = need_of_matrices(draft, qap);
    gboolean is_asked = grasp_settings_is(draft->settings, "form", "sparse");
    if (need && is_asked)
        return qap_refuse(draft, draft->name, "the sparse form does not take %s; leave out form",
                          need);
    if (!need && prefers_sparse(draft))
        return make_sparse(draft, qap, !is_asked && draft->n <= MOST_WITH_BOTH_FORMS);
    if (need && draft->space.count > 0 && draft->n > MOST_WITH_BOTH_FORMS && prefers_sparse(draft))
        grasp_load_note(draft->load,
                        "%s: with %s the search needs n by n matrices, which at this size "
                        "takes far more time and memory",
                        draft->name, need);
    return qap_may_have_matrices(draft, need ? need : "form = dense") && make_matrices(draft, qap);
}
