/* A layout in its users' words, and as a plan. */
#ifndef AREAS_DESCRIBE_H
#define AREAS_DESCRIBE_H

#include "plant.h"

#include "common/proposal.h"

/* Callbacks of GraspProblem. */
void areas_describe(const void *data, const int32_t *labels, GraspDescription *description);
char *areas_explain_violation(const void *data, const int32_t *labels);
void areas_template(GraspDescription *sheets);

/* 7.999999999999999 is 8. */
static inline double without_noise(double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.13g", number), NULL);
}

/* In today.c. `boxes` has the proposed place of each department. */

gboolean has_moved(const Plant *plant, int32_t department, const Box *box);
/* Where the floor is open, mirrors the layout so that it is most like today's. */
void face_as_today(const Plant *plant, Box *boxes);
/* The moves from today's layout, and the best few steps. */
Proposal propose(const Plant *plant, const Box *boxes, double cost);

#endif
