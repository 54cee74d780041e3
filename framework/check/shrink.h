/* Makes a failing case small, and writes it down. */
#ifndef CHECK_SHRINK_H
#define CHECK_SHRINK_H

#include "check/checker.h"

/* The processor time that one case is shrunk for. */
#define SECONDS_FOR_SHRINKING 0.5

/* Whether the case still fails, now that its solution has been changed in place. */
typedef gboolean (*StillFails)(Checker *checker, void *failing_case);

/* Moves `solution` towards the plainest one while the case fails. The plainest is the identity,
 * all in the first list; the empty subset; the first entries as members; or all labels 0. */
void shrink_solution(Checker *checker, int32_t *solution, StillFails still_fails,
                     void *failing_case);

/* Lowers the numbers towards 0 while the case fails, alone and two together. */
void shrink_numbers(Checker *checker, int32_t *const *numbers, int count, StillFails still_fails,
                    void *failing_case);

/* Each adds a line to an example. */
void example_add(GString *example, const char *format, ...) G_GNUC_PRINTF(2, 3);
void example_add_solution(GString *example, const Checker *checker, const char *name,
                          const int32_t *solution);
void example_add_list(GString *example, const Checker *checker, GraspList list);

/* Adds `{2, 0, 1}` to the last line. */
void example_append_values(GString *example, const int32_t *values, int32_t count,
                           gboolean has_ends);

#endif
