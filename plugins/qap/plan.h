/* A layout against today's, and as a picture. */
#ifndef QAP_PLAN_H
#define QAP_PLAN_H

#include "common/proposal.h"
#include "qap.h"

/* The moves from today's layout, and the best few exchanges. */
Proposal qap_propose(const Qap *qap, const int32_t *place);

/* Draws today's layout, if it is known, and the proposed one. It needs coordinates. */
void qap_draw(const Qap *qap, const int32_t *place, const Proposal *proposal,
              GraspDescription *description);

#endif
