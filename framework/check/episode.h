/* One case for the callbacks that read the tables of `prepare`: a solution, the moves applied to
 * it, and a move that is asked about. Where the last is no move, `focus` is asked. */
#ifndef CHECK_EPISODE_H
#define CHECK_EPISODE_H

#include "check/any_move.h"
#include "check/truth.h"

#define MOST_APPLIED 8

typedef struct {
    int32_t *start;
    int32_t *now;                    /* what the worker's solution should be */
    AnyMove moves[MOST_APPLIED + 1]; /* `applied` of them, and then the one asked about */
    int applied;
    gboolean has_move;   /* FALSE if `draw_move` found none for the last question */
    const char *culprit; /* of the last fault found */
    char fault[200];
} Episode;

/* Gives the worker the episode's start. */
void episode_begin(const Checker *checker, Worker *worker, Episode *episode);
/* Applies move `index` as a search does. FALSE if no search would. */
gboolean episode_apply(const Checker *checker, Worker *worker, Episode *episode, int index);

/* Whether the episode fails when played from its start on a new workspace. */
gboolean episode_fails(Checker *checker, void *failing_case);

void episode_shrink(Checker *checker, Episode *episode);

/* Whether a callback is wrong about the episode's last move, on the worker's solution. */
gboolean episode_ask(Checker *checker, Worker *worker, Episode *episode);

/* Its parts for a move of the problem's own, and for no move. */
gboolean episode_ask_own(const Checker *checker, Worker *worker, Episode *episode);
gboolean episode_ask_focus(Checker *checker, Worker *worker, Episode *episode);

/* Reports it if `apply_move` does, which in an episode shows only at a later question. */
gboolean own_moves_spoil_tables(Checker *checker);

/* Each returns whether it blamed `culprit`. */
gboolean episode_blame(Episode *episode, const char *culprit, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean episode_is_wrong(Episode *episode, const char *culprit, double given, Truth truth);
gboolean episode_is_meddled(const Checker *checker, const Worker *worker, Episode *episode,
                            const char *culprit);

#endif
