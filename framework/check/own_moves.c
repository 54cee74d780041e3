/* Asks `draw_move`, `apply_move` and `judge_move` about an episode's last move. */
#include "check/cases.h"
#include "check/episode.h"

#include <math.h>
#include <string.h>

/* A search keeps a move while it draws others, so another is drawn last. */
static gboolean draw_is_faulty(const Checker *checker, Worker *worker, Episode *episode)
{
    AnyMove *move = &episode->moves[episode->applied];
    AnyMove again = *move, other = {.kind = GRASP_MOVE_OWN, .seed = move->seed + 1};
    checker_start(checker, "draw_move");
    episode->has_move = any_move_draw_own(checker, worker, move);
    if (episode_is_meddled(checker, worker, episode, "draw_move"))
        return TRUE;
    if (any_move_draw_own(checker, worker, &again) != episode->has_move ||
        (episode->has_move && memcmp(&again.own, &move->own, sizeof again.own) != 0))
        return episode_blame(episode, "draw_move",
                             "is not repeatable: one stream gives two moves; draw from "
                             "step->random alone, and keep no state between calls");
    any_move_draw_own(checker, worker, &other);
    return episode_is_meddled(checker, worker, episode, "draw_move");
}

static gboolean apply_is_faulty(const Checker *checker, Worker *worker, Episode *episode,
                                int32_t *after)
{
    const AnyMove *move = &episode->moves[episode->applied];
    checker_start(checker, "apply_move");
    any_move_apply(checker, worker, move, after);
    if (memcmp(worker->step.solution, episode->now, checker->bytes) != 0)
        return episode_blame(episode, "apply_move",
                             "changes step->solution; make the move in `solution` alone");
    if (!grasp_instance_is_valid(checker->instance, after))
        return episode_blame(episode, "apply_move", "leaves " NOT_VALID);
    any_move_apply(checker, worker, move, worker->step.solution);
    gboolean differs = memcmp(worker->step.solution, after, checker->bytes) != 0;
    worker_take(worker, episode->now, NAN);
    return differs && episode_blame(episode, "apply_move",
                                    "does something else when `solution` is step->solution; read "
                                    "only `solution`, and leave the tables of prepare alone");
}

typedef struct {
    double cost, violation;
} Judgement;

static Judgement judge(const Checker *checker, const Worker *worker, const Episode *episode)
{
    Judgement given = {0};
    checker_start(checker, "judge_move");
    given.cost = checker->problem->judge_move(&worker->step, &episode->moves[episode->applied].own,
                                              &given.violation);
    return given;
}

gboolean episode_ask_own(const Checker *checker, Worker *worker, Episode *episode)
{
    if (draw_is_faulty(checker, worker, episode))
        return TRUE;
    if (!episode->has_move)
        return FALSE;
    gboolean is_judged = checker->problem->judge_move &&
                         isfinite(grasp_instance_cost(checker->instance, episode->now));
    Judgement given = is_judged ? judge(checker, worker, episode) : (Judgement){0};
    g_autofree int32_t *after = g_memdup2(episode->now, checker->bytes);
    if (episode_is_meddled(checker, worker, episode, "judge_move") ||
        apply_is_faulty(checker, worker, episode, after))
        return TRUE;
    if (!is_judged)
        return FALSE;
    checker_start(checker, checker->problem->violation ? "cost or violation" : "cost");
    Outcome outcome = outcome_of(checker->instance, episode->now, after);
    return episode_is_wrong(episode, "judge_move", given.cost, outcome.cost) ||
           (isfinite(given.cost) &&
            episode_is_wrong(episode, "judge_move", given.violation, outcome.violation));
}

#define ANSWERS 4

/* What the callbacks that read the tables say of a move of either sort; 0 where there is none. */
static void read_tables(const Checker *checker, const AnyMove *own, const AnyMove *plain,
                        double answers[ANSWERS])
{
    const GraspProblem *problem = checker->problem;
    const GraspStep *step = &checker->worker->step;
    GraspMove move = any_move_plain(plain);
    if (problem->judge_move)
        answers[0] = problem->judge_move(step, &own->own, &answers[1]);
    if (problem->delta && move.kind)
        answers[2] = problem->delta(step, &move);
    if (problem->violation_delta && move.kind)
        answers[3] = problem->violation_delta(step, &move);
}

static void draw_seed(Checker *checker, Case *tried)
{
    tried->numbers[0] = grasp_random_below(&checker->random, checker->length);
}

static gboolean apply_changes_answers(Checker *checker, Case *tried)
{
    Worker *worker = checker->worker;
    AnyMove own = {.kind = GRASP_MOVE_OWN, .seed = (uint64_t)tried->numbers[0]};
    AnyMove plain = {.kind = checker->neighbourhood.kinds[0]};
    prepare_solution(checker, worker, tried->solution);
    if (!isfinite(grasp_instance_cost(checker->instance, tried->solution)) ||
        !any_move_draw_own(checker, worker, &own))
        return FALSE;
    if (plain.kind && !any_move_draw_evenly(checker, tried->solution, &worker->random, &plain))
        plain.kind = 0;
    double before[ANSWERS] = {0}, after[ANSWERS] = {0};
    g_autofree int32_t *copy = g_memdup2(tried->solution, checker->bytes);
    read_tables(checker, &own, &plain, before);
    any_move_apply(checker, worker, &own, copy);
    read_tables(checker, &own, &plain, after);
    int same = 0;
    while (same < ANSWERS && are_same_number(before[same], after[same]))
        same++;
    if (same == ANSWERS)
        return FALSE;
    case_blame(tried, "changes what the deltas say; leave the tables of prepare as they are");
    example_add_solution(tried->example, checker, "solution", tried->solution);
    example_add_move(tried->example, "move", &own);
    return TRUE;
}

gboolean own_moves_spoil_tables(Checker *checker)
{
    return checker->problem->apply_move &&
           rule_test(checker, &(Rule){"apply_move", draw_seed, apply_changes_answers}) < 0;
}
