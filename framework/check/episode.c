/* Plays an episode, and shrinks one that fails. */
#include "check/episode.h"

#include "check/shrink.h"

#include <string.h>

void episode_begin(const Checker *checker, Worker *worker, Episode *episode)
{
    memcpy(episode->now, episode->start, checker->bytes);
    prepare_solution(checker, worker, episode->start);
}

gboolean episode_apply(const Checker *checker, Worker *worker, Episode *episode, int index)
{
    AnyMove *move = &episode->moves[index];
    if (!any_move_is_lawful(checker, episode->now, move) ||
        (move->kind == GRASP_MOVE_OWN && !any_move_draw_own(checker, worker, move)))
        return FALSE;
    any_move_apply(checker, worker, move, episode->now);
    return any_move_follow(checker, worker, move);
}

/* A new worker that has made the first `count` moves; NULL if one of them is not lawful. */
static Worker *replay(Checker *checker, Episode *episode, int count)
{
    g_autoptr(Worker) worker = checker_new_worker(checker, checker->settings);
    if (!worker)
        return NULL;
    checker_start(checker, "prepare or update");
    episode_begin(checker, worker, episode);
    for (int i = 0; i < count; i++)
        if (!episode_apply(checker, worker, episode, i))
            return NULL;
    return g_steal_pointer(&worker);
}

gboolean episode_fails(Checker *checker, void *failing_case)
{
    Episode *episode = failing_case;
    g_autoptr(Worker) worker = replay(checker, episode, episode->applied);
    return worker && any_move_is_lawful(checker, episode->now, &episode->moves[episode->applied]) &&
           episode_ask(checker, worker, episode);
}

/* Tries the episode from `start` and without move `index`. */
static gboolean try_without(Checker *checker, Episode *episode, int index, int32_t *start)
{
    Episode shorter = *episode;
    shorter.start = start;
    memmove(&shorter.moves[index], &shorter.moves[index + 1],
            (size_t)(shorter.applied-- - index) * sizeof(AnyMove));
    if (!episode_fails(checker, &shorter))
        return FALSE;
    shorter.start = memmove(episode->start, start, checker->bytes);
    *episode = shorter;
    return TRUE;
}

static gboolean try_starting_later(Checker *checker, Episode *episode)
{
    g_autoptr(Worker) worker = replay(checker, episode, 1);
    return worker && try_without(checker, episode, 0, worker->step.solution);
}

static void lower_moves(Checker *checker, Episode *episode)
{
    for (AnyMove *move = episode->moves; move <= episode->moves + episode->applied; move++) {
        int32_t *numbers[] = {&move->first, &move->second, &move->count};
        shrink_numbers(checker, numbers, G_N_ELEMENTS(numbers), episode_fails, episode);
    }
}

void episode_shrink(Checker *checker, Episode *episode)
{
    while (episode->applied > 0 && try_starting_later(checker, episode))
        continue;
    for (int index = episode->applied - 1; index >= 0; index--)
        try_without(checker, episode, index, episode->start);
    for (int round = 0; round < 2; round++) {
        shrink_solution(checker, episode->start, episode_fails, episode);
        lower_moves(checker, episode);
    }
    episode_fails(checker, episode);
}
