/* Tests a rule on random cases, each a solution and a few numbers, and shrinks one that breaks it.
 */
#ifndef CHECK_CASES_H
#define CHECK_CASES_H

#include "check/shrink.h"

#define CASE_NUMBERS 4

typedef struct {
    int32_t *solution;
    int32_t numbers[CASE_NUMBERS]; /* none is negative, and lower is plainer */
    gboolean is_void;              /* set it if the case shows nothing, as at an infinite cost */
    GString *fault, *example;
} Case;

typedef struct {
    const char *subject;
    /* Draws the numbers for the case's solution; may be NULL. */
    void (*draw)(Checker *checker, Case *tried);
    /* Shrinking tries any lower numbers, so it must pass those that mean nothing. */
    gboolean (*is_broken)(Checker *checker, Case *tried);
} Rule;

/* Sets the fault and returns TRUE. The caller then adds the lines of the example. */
gboolean case_blame(Case *tried, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Returns on how many cases the rule held, or -1 once it has reported a failure. */
int rule_test(Checker *checker, const Rule *rule);

/* Reports that count as a pass, in the words of `claim`; or as a skip if it is 0. */
void rule_report(Checker *checker, const Rule *rule, const char *claim, int count);

/* Both. Returns whether nothing failed. */
gboolean rule_check(Checker *checker, const Rule *rule, const char *claim);

#endif
