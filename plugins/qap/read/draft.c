#include "read/draft.h"

#include <math.h>

void *qap_new_matrix(QapDraft *draft, size_t size)
{
    void *matrix = g_try_malloc0_n((size_t)draft->n * (size_t)draft->n, size);
    if (!matrix)
        g_set_error(&draft->load->error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                    "%s: n = %d is too large for the memory that is free", draft->name, draft->n);
    return matrix;
}

double *qap_matrix_of_edges(QapDraft *draft, const GraspMatrix *list)
{
    double *matrix = qap_new_matrix(draft, sizeof(double));
    for (size_t i = 0; matrix && i < list->edge_count; i++) {
        GraspEdge edge = list->edges[i];
        double *entry = &matrix[(size_t)edge.from * (size_t)draft->n + (size_t)edge.to];
        *entry = qap_add_decimals(*entry, edge.weight);
    }
    return matrix;
}

double qap_add_decimals(double first, double second)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double sum = first + second;
    if (first == 0 || sum == floor(sum))
        return sum;
    return g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.15g", sum), NULL);
}

gboolean qap_may_have_matrices(QapDraft *draft, const char *need)
{
    return draft->n <= QAP_MOST_FACILITIES ||
           qap_refuse_size(draft, draft->name,
                           "with %s the limit is n = %d, but this has n = %d; leave that out, or "
                           "solve a smaller part",
                           need, QAP_MOST_FACILITIES, draft->n);
}

gboolean qap_fits(QapDraft *draft, double bytes)
{
    g_autoptr(GError) error = NULL;
    return grasp_memory_check(bytes, "the instance", &error) ||
           qap_refuse_size(draft, draft->name, "%s", error->message);
}

gboolean qap_blame_size(QapDraft *draft)
{
    draft->load->error->code = GRASP_ERROR_TOO_LARGE;
    return FALSE;
}

const char *qap_part(const QapDraft *draft, const char *setting)
{
    return grasp_settings_text(draft->settings, setting);
}

GraspSheet *qap_open_part(const QapDraft *draft, const char *setting, const char *titles)
{
    return grasp_sheet_open(draft->load, qap_part(draft, setting), titles);
}

gboolean qap_refuse(QapDraft *draft, const char *file, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *cause = g_strdup_vprintf(format, values);
    va_end(values);
    g_set_error(&draft->load->error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: %s", file, cause);
    return FALSE;
}
