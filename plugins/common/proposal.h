/* A layout against today's, for those who must decide: what it saves, who moves, and what a few
 * moves would save alone. It gives the tables, and the titles and notes of the pictures. */
#ifndef COMMON_PROPOSAL_H
#define COMMON_PROPOSAL_H

#include <grasp/problem.h>

#define PROPOSAL_MOST_STEPS 5
#define PROPOSAL_FLOWS_DRAWN 12

typedef struct {
    const char *mover; /* the heading of the names */
    GraspSense sense;
    double cost, cost_today; /* the second is NaN if today's layout is not known */
    GPtrArray *moves;        /* a name, from and to for each */
    GArray *steps;
} Proposal;

Proposal proposal_new(const char *mover, GraspSense sense, double cost, double cost_today);
void proposal_clear(Proposal *proposal);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Proposal, proposal_clear)

void proposal_add_move(Proposal *proposal, const char *name, const char *from, const char *to);
int32_t proposal_count_moves(const Proposal *proposal);
/* A step on from today's layout and the steps before it, with the moves and the cost after all. */
void proposal_add_step(Proposal *proposal, const char *what, int32_t moves, double cost);

/* Adds none if today's layout is not known. */
void proposal_add_tables(const Proposal *proposal, GraspDescription *description);
/* Each starts a map, for the caller to draw on. */
void proposal_begin_today(const Proposal *proposal, GraspDescription *description);
void proposal_begin_proposed(const Proposal *proposal, GraspDescription *description);

#endif
