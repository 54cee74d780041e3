/* The setting `construction`, and what the framework needs to try the structured starts itself. */
#ifndef QAP_START_CHOICE_H
#define QAP_START_CHOICE_H

#include "search/workspace.h"

// clang-format off
#define QAP_CONSTRUCTION_SETTING                                                                   \
    {.name = "construction", .type = GRASP_SETTING_CHOICE, .preset = "auto",                       \
     .words = "auto|greedy|spectral|frank-wolfe|graduated|multilevel", .flags = GRASP_SETTING_LATER,\
     .help = "how starts are made; auto is greedy, and lets hybrid try the others"}
// clang-format on

extern const GraspSpecialist qap_specialists[];

/* What the setting's construction takes beside the workspace, at most. */
double construction_bytes(const Model *model, const GraspSettings *settings);
void construction_choose(Workspace *workspace, const GraspSettings *settings);

/* `construct` of GraspPhases: the construction that was chosen. */
void qap_start(GraspStep *step, double alpha);

#endif
