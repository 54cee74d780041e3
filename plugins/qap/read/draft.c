#include "read/draft.h"

void *qap_new_matrix(QapDraft *draft, size_t size)
{
    void *matrix = g_try_malloc0_n((size_t)draft->n * (size_t)draft->n, size);
    if (!matrix)
        g_set_error(&draft->load->error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                    "%s: n = %d is too large for the memory that is free", draft->name, draft->n);
    return matrix;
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
