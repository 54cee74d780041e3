/* What came of a run, as values that need no plugin and can cross to another process or host. */
#ifndef CLI_STORE_PACKING_H
#define CLI_STORE_PACKING_H

#include <grasp/grasp.h>

/* The fields of GraspBounds, in order. */
#define PACKED_BOUNDS "(ddsbdssbb)"
/* Name, seen, discarded, limit, mean, deviation, minimum, maximum, correlation, the first bin that
 * is not empty, and the counts from there. */
#define PACKED_GATE "(sttddddddis)"
/* A title, the number of columns, and the cells (a text, else a number) from the headings on. */
#define PACKED_TABLE "(sia(msd))"

/* The children of a packed result. */
enum {
    PACKED_COST,     /* d */
    PACKED_SOLUTION, /* s */
    /* Iterations, discarded, moves, seconds, seconds to best, stop, kernel, certified gap, start
     * cost, mean initial cost, warnings: (tttddssddds). */
    PACKED_FIGURES,
    PACKED_RUN_BOUNDS,
    PACKED_TRACE, /* a(dtd), laid out as GraspImprovement is */
    PACKED_GATES,
    PACKED_COUNTERS,     /* a(st) */
    PACKED_CPU_SECONDS,  /* d */
    PACKED_THREADS_USED, /* i */
};

/* Each of these returns a floating reference. */
GVariant *pack_result(const GraspInstance *instance, const GraspResult *result, double cpu_seconds);
GVariant *pack_bounds(const GraspBounds *bounds);
/* The tables, the points as a(sdd), and the pictures. */
GVariant *pack_description(const GraspInstance *instance, const int32_t *solution,
                           const GraspSettings *settings);
/* Any bytes as a string: what is not UTF-8 is replaced, and NULL is "". */
GVariant *pack_text(const char *text);

/* The methods' names are borrowed from `packed`. */
GraspBounds unpack_bounds(GVariant *packed);
double packed_cost(GVariant *result);

#endif
