/* Tests the deltas, the moves of the problem's own and `focus` against the plain functions, and
 * through them `prepare` and `update`. */
#include "check/episode.h"
#include "check/shrink.h"

#include <math.h>

#define MOST_EPISODES 150
#define QUESTIONS_FOR_EACH_STATE 8

typedef struct {
    int plain, plain_at_finite_cost, segments, own, own_at_finite_cost, states;
    double deadline;
} Tally;

static void count_question(Tally *tally, const Episode *episode, gboolean is_finite)
{
    GraspMoveKind kind = episode->moves[episode->applied].kind;
    if (kind == GRASP_MOVE_OWN) {
        tally->own += episode->has_move;
        tally->own_at_finite_cost += episode->has_move && is_finite;
    } else if (kind == GRASP_MOVE_SEGMENT) {
        tally->segments += is_finite;
    } else {
        tally->plain++;
        tally->plain_at_finite_cost += is_finite;
    }
}

/* Whether a question about the episode's present solution fails. If none does, its last move is one
 * that has passed, or no move. */
static gboolean question(Checker *checker, Episode *episode, Tally *tally)
{
    AnyMove *move = &episode->moves[episode->applied], passed = {0};
    *move = passed;
    tally->states++;
    if (checker->problem->focus && episode_ask(checker, checker->worker, episode))
        return TRUE;
    gboolean is_finite = isfinite(grasp_instance_cost(checker->instance, episode->now));
    for (int i = 0; i < QUESTIONS_FOR_EACH_STATE; i++) {
        if (!any_move_draw(checker, episode->now, move))
            continue;
        if (episode_ask(checker, checker->worker, episode))
            return TRUE;
        count_question(tally, episode, is_finite);
        passed = episode->has_move ? *move : passed;
    }
    *move = passed;
    return FALSE;
}

/* Whether a random episode fails. */
static gboolean play(Checker *checker, Episode *episode, Tally *tally)
{
    checker_draw_solution(checker, episode->start);
    checker_start(checker, "prepare");
    episode_begin(checker, checker->worker, episode);
    for (episode->applied = 0; !question(checker, episode, tally); episode->applied++) {
        const AnyMove *move = &episode->moves[episode->applied];
        checker_start(checker, any_move_is_updated(checker, move) ? "update" : "prepare");
        if (episode->applied == MOST_APPLIED || thread_seconds() > tally->deadline || !move->kind ||
            !episode_apply(checker, checker->worker, episode, episode->applied))
            return FALSE;
    }
    return TRUE;
}

static void report_failure(Checker *checker, Episode *episode)
{
    const GraspProblem *problem = checker->problem;
    gboolean is_repeatable = episode_fails(checker, episode);
    if (is_repeatable)
        episode_shrink(checker, episode);
    else if (own_moves_spoil_tables(checker))
        return;
    const char *subject = episode->culprit, *cause = "";
    gboolean has_past = episode->applied > 0;
    gboolean was_updated =
        has_past && any_move_is_updated(checker, &episode->moves[episode->applied - 1]);
    if (!is_repeatable) {
        subject = problem->prepare ? "prepare" : subject;
        cause = "goes wrong only on a workspace that was used before; set all of it: ";
    } else if (was_updated && !g_str_equal(subject, "update")) {
        subject = "update";
        cause = "leaves other tables than prepare would: ";
    } else if (has_past && !was_updated && problem->prepare) {
        subject = "prepare";
        cause = "goes wrong when it is called again; set all of the workspace: ";
    }
    g_autoptr(GString) example = g_string_new(NULL);
    example_add_solution(example, checker, "solution", episode->start);
    for (int i = 0; i <= episode->applied; i++)
        example_add_move(example, i < episode->applied ? "applied" : "move", &episode->moves[i]);
    checker_say(checker, GRASP_VERDICT_FAILED, subject, example->str, "%s%s", cause,
                episode->fault);
}

static void report_success(Checker *checker, const char *name, const char *claim, int count)
{
    if (count == 0)
        checker_say(checker, GRASP_VERDICT_SKIPPED, name, NULL,
                    "no solution with a move and a finite cost was found; try another instance");
    else
        checker_say(checker, GRASP_VERDICT_PASSED, name, NULL, "%s on %d moves", claim, count);
}

static void report_successes(Checker *checker, const Tally *tally)
{
    const GraspProblem *problem = checker->problem;
    if (problem->delta)
        report_success(checker, "delta", "agrees with cost", tally->plain_at_finite_cost);
    if (problem->scan)
        report_success(checker, "scan", "agrees with cost", tally->plain_at_finite_cost);
    if (problem->violation_delta)
        report_success(checker, "violation_delta", "agrees with violation", tally->plain);
    if (problem->segment_delta && !checker->neighbourhood.has_segments)
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, "segment_delta", NULL,
                    "is never called; add GRASP_MOVE_SEGMENT to .moves");
    else if (problem->segment_delta)
        report_success(checker, "segment_delta", "agrees with cost", tally->segments);
    if (problem->draw_move && !tally->own)
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, "draw_move", NULL,
                    "found no move on %d solutions; does it return TRUE when it has one?",
                    tally->states);
    else if (problem->draw_move)
        report_success(checker, "apply_move", "leaves a valid solution", tally->own);
    if (problem->judge_move)
        report_success(checker, "judge_move", "agrees with cost", tally->own_at_finite_cost);
    if (problem->focus)
        checker_say(checker, GRASP_VERDICT_PASSED, "focus", NULL,
                    "in range and without repeats on %d solutions", tally->states);
    if (problem->update && tally->plain_at_finite_cost)
        checker_say(checker, GRASP_VERDICT_PASSED, "update", NULL,
                    "keeps the deltas right over %d moves in a row", MOST_APPLIED);
}

void check_deltas(Checker *checker)
{
    const GraspProblem *problem = checker->problem;
    if (!problem->delta && !problem->scan && !problem->violation_delta && !problem->segment_delta &&
        !problem->draw_move && !problem->focus)
        return;
    g_autofree int32_t *start = checker_new_solution(checker);
    g_autofree int32_t *now = checker_new_solution(checker);
    Episode episode = {.start = start, .now = now};
    Tally tally = {.deadline = thread_seconds() + SECONDS_FOR_TEST};
    for (int i = 0; i < MOST_EPISODES && thread_seconds() < tally.deadline; i++)
        if (play(checker, &episode, &tally)) {
            report_failure(checker, &episode);
            return;
        }
    report_successes(checker, &tally);
}
