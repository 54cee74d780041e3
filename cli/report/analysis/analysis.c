#include "report/analysis/analysis.h"

#include "report/analysis/contests.h"

Analysis analysis_of(Study *study)
{
    Analysis analysis = {study, contests_of(study),
                         g_ptr_array_new_with_free_func((GDestroyNotify)finding_free),
                         limits_of(study)};
    for (guint i = 0; i < analysis.contests->len; i++)
        g_ptr_array_add(analysis.findings, finding_new(analysis.contests->pdata[i], study));
    return analysis;
}

void analysis_clear(Analysis *analysis)
{
    g_ptr_array_unref(analysis->limits);
    g_ptr_array_unref(analysis->findings);
    g_ptr_array_unref(analysis->contests);
    study_free(analysis->study);
}
