#include "builtin/survey/survey.h"

#include "core/instance.h"

Survey *survey_new(const GraspInstance *instance)
{
    Survey *survey = g_new0(Survey, 1);
    survey->traits = instance->traits;
    if (survey->traits & GRASP_TRAIT_FEWEST_LABELS)
        survey->traits |= GRASP_TRAIT_ALIKE;
    return survey;
}

void survey_free(Survey *survey)
{
    if (!survey)
        return;
    g_free(survey->links.starts);
    g_free(survey->links.finishes);
    g_free(survey->links.leaving);
    g_free(survey->links.entering);
    g_free(survey->near.nodes);
    g_free(survey->near.links);
    g_free(survey->bonds.starts);
    g_free(survey->bonds.others);
    g_free(survey->bonds.weights);
    g_free(survey->burdens);
    g_free(survey->bulks);
    g_free(survey->capacities);
    g_free(survey->homes);
    g_free(survey);
}

gboolean survey_is_ring(const Survey *survey, const GraspInstance *instance)
{
    return survey->links.is_exact && !instance->problem->violation;
}
