/* One thread's means of running phases: the problem's own where it has them, else the built-in. */
#ifndef SEARCH_WORKER_H
#define SEARCH_WORKER_H

#include "builtin/builtin.h"

typedef struct Worker Worker;

struct Worker {
    GraspStep step; /* first, so that a step leads back to its worker */
    const GraspInstance *instance;
    GraspKernel kernel;
    GraspRandom random;                      /* the caller starts the stream before the phases */
    Builtin *builtin;                        /* NULL if the problem brings every phase */
    const Survey *survey;                    /* NULL until one is adopted */
    double ticks;                            /* the built-in phases add their work */
    gboolean (*should_stop)(Worker *worker); /* NULL: never */
    void *owner;                             /* for `should_stop` */
};

Worker *worker_new(const GraspInstance *instance, const GraspSettings *settings, GError **error);
void worker_free(Worker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worker, worker_free)

/* Makes a copy of `solution` the one that the next phase works on. */
void worker_take(Worker *worker, const int32_t *solution, double cost);

/* 0 if the solution that the last phase left is feasible. */
double worker_violation(const Worker *worker);

void worker_construct(Worker *worker, double alpha);
void worker_descend(Worker *worker, GraspDescent descent);
/* A built-in descent may give up after this much work, unless that is 0. */
void worker_descend_for(Worker *worker, GraspDescent descent, int64_t work);
void worker_relink(Worker *worker, const int32_t *guide, double share);
/* The built-in search does the errand if that has work; else it is the search of this length. */
void worker_run(Worker *worker, Errand *errand, uint64_t length);

/* The survey must outlive the worker's last phase. */
void worker_adopt_survey(Worker *worker, const Survey *survey);

/* The length of the shortest search worth making; at least 1. */
uint64_t worker_search_length(const GraspInstance *instance, GraspSearch search);

#endif
