/* The plain definitions of cost and feasibility, against which all else is checked. */
#include "qap.h"

int64_t qap_sum(const Qap *qap, const int32_t *place)
{
    const QapMatrices *matrices = &qap->matrices;
    size_t n = (size_t)matrices->n;
    int64_t sum = 0;
    for (size_t i = 0; i < n; i++) {
        const int64_t *flows = matrices->flow + i * n;
        const int64_t *distances = matrices->distance + (size_t)place[i] * n;
        for (size_t j = 0; j < n; j++)
            sum += flows[j] * distances[place[j]];
        if (matrices->linear)
            sum += matrices->linear[i * n + (size_t)place[i]];
    }
    return sum;
}

double qap_violation(const void *data, const int32_t *place)
{
    const Qap *qap = data;
    const QapMatrices *matrices = &qap->matrices;
    size_t n = (size_t)matrices->n;
    int32_t count = 0;
    for (size_t i = 0; matrices->forbidden && i < n; i++)
        count += matrices->forbidden[i * n + (size_t)place[i]];
    if (qap->limits_moves)
        count += MAX(qap_layout_count_moves(qap->layout, place) - qap->most_moves, 0);
    return count;
}
