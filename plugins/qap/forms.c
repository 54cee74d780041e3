/* What must know both forms of a QAP, the dense and the sparse. */
#include "qap.h"
#include "sparse/sparse.h"

double qap_cost(const Qap *qap, const int32_t *place)
{
    if (qap->sparse)
        return sparse_cost(qap, place);
    return (double)qap_sum(qap, place) / qap->matrices.divisor;
}

void qap_free(Qap *qap)
{
    if (!qap)
        return;
    g_free((void *)qap->matrices.flow);
    g_free((void *)qap->matrices.distance);
    g_free((void *)qap->matrices.linear);
    g_free((void *)qap->matrices.forbidden);
    sparse_free(qap->sparse);
    qap_layout_free(qap->layout);
    g_free(qap);
}
