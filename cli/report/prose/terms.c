#include "report/prose/terms.h"

#include <math.h>

static gboolean knows_all(const Contest *contest)
{
    return contest->known_count == contest->compared->len;
}

static const char *reference_name(const Contest *contest)
{
    if (knows_all(contest))
        return "the best-known value";
    return contest->known_count == 0 ? "the best value found here"
                                     : "the best-known value (or else the best found here)";
}

const char *prose_goal_name(const Contest *contest)
{
    for (guint i = 0; i < contest->instances->len; i++)
        if (((const Instance *)contest->instances->pdata[i])->has_target)
            return "the target";
    return "the best-known value";
}

/* Only a distance from a best-known value is a gap: a gap of 0 would pass for an optimum. */
const char *prose_score_name(const Contest *contest)
{
    if (!knows_all(contest))
        return contest->known_count == 0 ? "mean distance from the best found"
                                         : "mean distance from the best known or found";
    return contest->absolute ? "mean excess cost" : "mean gap";
}

const char *prose_score_heading(const Contest *contest)
{
    if (!knows_all(contest))
        return contest->absolute ? "Mean distance from the best"
                                 : "Mean distance from the best (%)";
    return contest->absolute ? "Mean excess cost" : "Mean gap (%)";
}

const char *prose_score_unit(const Contest *contest)
{
    return contest->absolute ? "units of cost" : knows_all(contest) ? "points of gap" : "points";
}

const char *prose_measure_name(const Contest *contest)
{
    if (contest->question == QUESTION_TARGET)
        return contest_has_misses(contest) ? "penalised time to target" : "typical time to target";
    return contest->question == QUESTION_SPEED ? "typical time" : prose_score_name(contest);
}

const char *prose_measure_heading(const Contest *contest)
{
    if (contest->question == QUESTION_TARGET)
        return contest_has_misses(contest) ? "Penalised time to target (s)" : "Time to target (s)";
    return contest->question == QUESTION_SPEED ? "Typical time (s)" : prose_score_heading(contest);
}

char *prose_measure_note(const Contest *contest)
{
    const char *over = contest->by_repetition
                           ? ""
                           : " Over instances the mean is geometric, so that each counts alike.";
    if (contest->question == QUESTION_TARGET)
        return g_strdup_printf("The time to target is the mean time until a run reaches it%s.%s",
                               contest_has_misses(contest)
                                   ? "; a miss counts as ten times the longest run on its instance"
                                   : "",
                               over);
    if (contest->question == QUESTION_SPEED)
        return g_strdup_printf("The time is the mean of the runs' own.%s", over);
    return g_strdup_printf("The %s is how far a run ends from %s%s; less is better.%s",
                           !knows_all(contest) ? "distance"
                           : contest->absolute ? "excess cost"
                                               : "gap",
                           reference_name(contest), contest->absolute ? "" : ", in percent of it",
                           contest->by_repetition ? "" : " Every instance counts alike.");
}

Kind prose_measure_kind(const Contest *contest)
{
    return contest_is_timed(contest) ? KIND_SECONDS : KIND_FINE;
}

Words prose_score(const Contest *contest, double score, double other)
{
    Words words = words_apart(score, other);
    g_strlcat(words.text, contest->absolute ? "" : "%", sizeof words.text);
    return words;
}

Words prose_value(const Contest *contest, double value, double other)
{
    if (!contest_is_timed(contest))
        return prose_score(contest, value, other);
    Words words = words_seconds(exp(value));
    if (sample_same(value, other) || !g_str_equal(words.text, words_seconds(exp(other)).text))
        return words;
    words = words_apart(1000 * exp(value), 1000 * exp(other));
    g_strlcat(words.text, " ms", sizeof words.text);
    return words;
}

Words prose_difference(const Contest *contest, double difference)
{
    Words words;
    if (contest_is_timed(contest))
        g_snprintf(words.text, sizeof words.text, "a factor of %s",
                   words_rounded(exp(difference)).text);
    else
        g_snprintf(words.text, sizeof words.text, "%s%s", words_rounded(difference).text,
                   contest->absolute ? "" : " points");
    return words;
}

Words prose_speed_up(double ratio)
{
    Words words;
    if (ratio >= 2)
        g_snprintf(words.text, sizeof words.text, "%s times as fast",
                   words_fixed(ratio, ratio < 20).text);
    else
        g_snprintf(words.text, sizeof words.text, "in %s%% less time",
                   words_fixed(100 - 100 / ratio, ratio < 1.1).text);
    return words;
}

Words prose_chance(double p)
{
    Words words;
    g_snprintf(words.text, sizeof words.text, "%s be chance (%s)",
               p < SIGNIFICANCE ? "is unlikely to" : "could", words_p(p).text);
    return words;
}

const char *prose_block_name(const Contest *contest)
{
    return contest->by_repetition ? "repetition" : "instance";
}
