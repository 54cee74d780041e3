/* The settings of a run, read once into the form that the loop uses. */
#ifndef SEARCH_OPTIONS_H
#define SEARCH_OPTIONS_H

#include "builtin/errand.h"

#define ANY_SEARCH ((1U << SEARCH_KINDS) - 1)

typedef enum { LIMIT_OFF, LIMIT_FIXED, LIMIT_MEAN, LIMIT_SHARE, LIMIT_AUTO } LimitKind;

typedef struct {
    LimitKind kind;
    double value; /* the normalised cost, or the share */
} Limit;

typedef struct {
    double alpha; /* NaN: reactive */
    GraspDescent descent;
    Limit limit, search_limit;
    unsigned searches;      /* a bit for each Search to choose from */
    uint64_t search_length; /* 0: it grows with each restart */
    gboolean relink_starts, relink_elites;
    int32_t elites; /* 0: the pool grows with each restart */
    gboolean restart, has_start, tries_specialists;
    uint64_t iterations, stall; /* UINT64_MAX: no such rule */
    double time;                /* infinite: no such rule */
    double target;              /* NaN: no such rule */
    uint64_t seed;
    int32_t threads; /* no more than there are iterations */
} Options;

Options options_read(const GraspSettings *settings);

#endif
