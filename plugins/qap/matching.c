/* Two graphs that were matched, in words: the pairs, and the edges on which the two agree. */
#include "qap.h"

typedef struct {
    double first, second, shared; /* edges that leave one vertex, or all */
} Tally;

static Tally count_edges(const QapMatrices *matrices, const int32_t *place, size_t vertex)
{
    size_t n = (size_t)matrices->n;
    const int64_t *first = matrices->flow + vertex * n;
    const int64_t *second = matrices->distance + (size_t)place[vertex] * n;
    Tally tally = {0};
    for (size_t other = 0; other < n; other++) {
        tally.first += first[other] != 0;
        tally.second += second[place[other]] != 0;
        tally.shared += first[other] != 0 && second[place[other]] != 0;
    }
    return tally;
}

static void add_tally(Tally tally, GraspDescription *description)
{
    grasp_description_add_number(description, tally.first);
    grasp_description_add_number(description, tally.second);
    grasp_description_add_number(description, tally.shared);
}

void qap_describe_matching(const Qap *qap, const int32_t *place, GraspDescription *description)
{
    const QapLayout *layout = qap->layout;
    Tally total = {0};
    grasp_description_add_table(description, "Pairs", "First graph", "Second graph",
                                "Edges in the first", "Edges in the second", "In both", NULL);
    for (int32_t vertex = 0; vertex < qap->matrices.n; vertex++) {
        Tally own = count_edges(&qap->matrices, place, (size_t)vertex);
        total =
            (Tally){total.first + own.first, total.second + own.second, total.shared + own.shared};
        gboolean is_named = vertex < grasp_names_count(layout->facilities);
        grasp_description_add_text(description, "%s",
                                   is_named ? grasp_names_at(layout->facilities, vertex)
                                            : QAP_UNMATCHED);
        grasp_description_add_text(description, "%s", qap_layout_seat_name(layout, place[vertex]));
        add_tally(own, description);
    }
    grasp_description_add_table(description, "Edges, counted at each vertex that they leave",
                                "In the first", "In the second", "In both", NULL);
    add_tally(total, description);
}
