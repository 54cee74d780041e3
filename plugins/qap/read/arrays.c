#include "read/arrays.h"

#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

static const GraspArray *find(const QapDraft *draft, const char *name)
{
    for (const GraspArray *array = draft->load->arrays; array->name; array++)
        if (g_str_equal(array->name, name))
            return array;
    return NULL;
}

/* To touch small pages for the first time takes several times as long as to fill them. */
static void prefer_large_pages(void *memory, size_t bytes)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE), skipped = -(uintptr_t)memory % page;
    if (bytes >= (size_t)4 << 20)
        madvise((char *)memory + skipped, bytes - skipped, MADV_HUGEPAGE);
}

static gboolean copy(QapDraft *draft, const GraspArray *array, double **matrix)
{
    size_t n = (size_t)draft->n;
    if (array->rows != n || array->columns != n)
        return qap_refuse(draft, array->name,
                          "the array must be square, and as large as the flows");
    double *entries = *matrix = qap_new_matrix(draft, sizeof(double));
    if (!entries)
        return FALSE;
    prefer_large_pages(entries, n * n * sizeof *entries);
    gboolean is_finite = TRUE;
    for (size_t i = 0; i < n * n; i++) {
        entries[i] = array->values[i];
        is_finite &= fabs(entries[i]) <= G_MAXDOUBLE;
    }
    return is_finite ||
           qap_refuse(draft, array->name, "the array holds NaN or infinity; give finite numbers");
}

gboolean qap_read_arrays(QapDraft *draft)
{
    const GraspArray *flows = find(draft, "flows"), *distances = find(draft, "distances");
    const GraspArray *costs = find(draft, "placement-costs");
    if (!flows || !distances)
        return qap_refuse(draft, flows ? "distances" : "flows",
                          "give both flows and distances as arrays, or all tables as files");
    if (flows->rows < 1 || flows->rows > QAP_MOST_FACILITIES)
        return qap_refuse(draft, "flows", "the array must have from 1 to %d rows",
                          QAP_MOST_FACILITIES);
    draft->n = (int32_t)flows->rows;
    draft->layout->facilities = grasp_names_new_numbered(draft->n);
    draft->layout->locations = grasp_names_new_numbered(draft->n);
    qap_layout_seat(draft->layout, NULL);
    return copy(draft, flows, &draft->flow) && copy(draft, distances, &draft->distance) &&
           (!costs || copy(draft, costs, &draft->linear));
}
