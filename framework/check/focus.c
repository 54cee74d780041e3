/* Asks `focus` about the solution at which an episode ends. */
#include "check/episode.h"
#include "check/guarded.h"

/* Marks the entries that it lists. */
static gboolean is_faulty(const Checker *checker, Worker *worker, Episode *episode, uint8_t *marks)
{
    int32_t length = checker->length;
    g_autofree int32_t *entries = g_new(int32_t, (size_t)length + GUARD_PLACES);
    for (size_t i = 0; i < (size_t)length + GUARD_PLACES; i++)
        entries[i] = G_MININT32;
    checker_start(checker, "focus");
    int32_t count = checker->problem->focus(&worker->step, entries);
    if (count < 0 || count > length)
        return episode_blame(episode, "focus", "returns %d; return a count from 0 to %d", count,
                             length);
    if (entries[length] != G_MININT32)
        return episode_blame(episode, "focus", "writes entries[%d], but there are %d", length,
                             length);
    for (int32_t i = 0; i < count; i++) {
        if (entries[i] == G_MININT32)
            return episode_blame(episode, "focus", "returns %d, but does not set entries[%d]",
                                 count, i);
        if (entries[i] < 0 || entries[i] >= length)
            return episode_blame(episode, "focus", "lists %d, but the entries are 0 to %d",
                                 entries[i], length - 1);
        if (marks[entries[i]]++)
            return episode_blame(episode, "focus", "lists %d twice; list each entry once",
                                 entries[i]);
    }
    return episode_is_meddled(checker, worker, episode, "focus");
}

/* An entry that lingers in the list costs only time, so it is let pass. */
gboolean episode_ask_focus(Checker *checker, Worker *worker, Episode *episode)
{
    size_t length = (size_t)checker->length;
    g_autofree uint8_t *marks = g_malloc0(2 * length);
    if (is_faulty(checker, worker, episode, marks))
        return TRUE;
    gboolean has_past = episode->applied > 0 && checker->problem->prepare;
    g_autoptr(Worker) fresh = has_past ? checker_new_worker(checker, checker->settings) : NULL;
    if (!fresh)
        return FALSE;
    checker_start(checker, "prepare");
    prepare_solution(checker, fresh, episode->now);
    if (is_faulty(checker, fresh, episode, marks + length))
        return TRUE;
    for (size_t entry = 0; entry < length; entry++)
        if (marks[length + entry] && !marks[entry])
            return episode_blame(episode, "focus",
                                 "leaves out %zu, which it lists after a new prepare", entry);
    return FALSE;
}
