/* Learns which long search pays, and at what reach. All tactics take about the same time. */
#ifndef SEARCH_TACTICS_H
#define SEARCH_TACTICS_H

#include "builtin/errand.h"

#define MOST_TACTICS 12
#define TACTICS_MEMORY 16
#define HALFWAY 0.5

typedef struct {
    Errand errand;         /* without its work */
    double share;          /* the most of the way that a walk between elites goes before it */
    gboolean starts_close; /* to an elite, whose own search it then owes its score to */
} Tactic;

typedef struct {
    int32_t count; /* 0 without a long search */
    Tactic tactics[MOST_TACTICS];
    double tries[MOST_TACTICS], rewards[MOST_TACTICS]; /* both fade */
    uint64_t drawn;
    double recent[TACTICS_MEMORY]; /* a ring of scores, against which a new one is ranked */
    uint64_t recent_count;
} Tactics;

/* `searches` has a bit for each Search. */
void tactics_init(Tactics *tactics, unsigned searches);
void tactics_add(Tactics *tactics, Errand errand, gboolean starts_close);
int32_t tactics_draw(Tactics *tactics, GraspRandom *random);

/* `novel` is FALSE for a search that only found its way back to an elite. */
void tactics_learn(Tactics *tactics, int32_t choice, double score, gboolean novel);

/* After a restart, scores are no longer comparable with the earlier ones. */
void tactics_forget_scores(Tactics *tactics);

#endif
