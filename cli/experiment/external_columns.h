/* Finds what the columns of a table of other solvers' results hold, from their headings. */
#ifndef CLI_EXPERIMENT_EXTERNAL_COLUMNS_H
#define CLI_EXPERIMENT_EXTERNAL_COLUMNS_H

#include <grasp/csv.h>

typedef enum { ROLE_COST, ROLE_BEST, ROLE_MEAN, ROLE_TIME, ROLE_NONE } Role;

typedef struct {
    size_t index;
    Role role;
    double unit;        /* of a time, in seconds; else 1 */
    const char *solver; /* interned; NULL if the heading names none */
} ExternalColumn;

typedef struct {
    size_t header, instance; /* a row and a column */
    gssize solver;           /* a column, or -1 */
    GArray *figures;         /* of ExternalColumn */
    GString *unused;         /* the headings that might have been meant as figures */
} ExternalColumns;

/* The caller makes `figures` and `unused`. After FALSE, `text` has the error. */
gboolean external_columns_find(ExternalColumns *columns, GraspText *text, const GraspCsv *csv);

#endif
