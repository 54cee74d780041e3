/* What a report is asked beyond what its store says. With all of it NULL, it is the batch's own. */
#ifndef CLI_REPORT_DATA_REQUEST_H
#define CLI_REPORT_DATA_REQUEST_H

#include <glib.h>

/* Everything is borrowed. The lists end with NULL. */
typedef struct {
    const char *baseline; /* a label */
    const char *target;   /* as the setting of that name is written */
    const char *const *instances, *const *configurations; /* patterns, any of which picks */
    const char *const *tables;                            /* paths of other solvers' results */
} Request;

gboolean request_picks_instance(const Request *request, const char *name);

/* A pattern picks a label that it matches whole, or that has each of its words in any order. */
gboolean request_picks_configuration(const Request *request, const char *label);

#endif
