/* The members that more than one command's JSON has. */
#ifndef CLI_COMMON_FIELDS_H
#define CLI_COMMON_FIELDS_H

#include <grasp/grasp.h>

/* "solution": an array that counts from 1; for a subset, its members. Lists have a 0 between
 * them there, and come again as "lists", an array for each. */
void fields_add_solution(GString *json, const GraspInstance *instance, const int32_t *solution);

/* "description": the problem's own tables, each with a title, headings and rows. */
void fields_add_description(GString *json, const GraspInstance *instance, const int32_t *solution,
                            const GraspSettings *settings);

/* The members of `grasp bounds --json`. */
void fields_add_bounds(GString *json, const GraspBounds *bounds);

/* "notes": the instance's, and then `further`, which may be NULL. */
void fields_add_notes(GString *json, const GraspInstance *instance, char **further);

/* A given solution, judged. Everything is borrowed. */
typedef struct {
    const GraspInstance *instance;
    const int32_t *solution;
    char **notes;
    double cost, violation;
    gboolean feasible;
} Evaluation;

Evaluation evaluation_of(const GraspInstance *instance, const int32_t *solution, char **notes);

/* All of `grasp eval --json` and of `grasp bounds --json`, for g_free(). */
char *fields_of_evaluation(const Evaluation *evaluation);
char *fields_of_bounds(const GraspInstance *instance, const GraspBounds *bounds);

#endif
