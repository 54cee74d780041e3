#include "search/tactics.h"

#include "search/roulette.h"

#include <math.h>

#define FADE 0.995

/* In the order of their first trial. Those that stay close also start close to an elite, which is
 * what pays where good solutions have little in common. */
static const struct {
    Search search;
    double reach;
    gboolean starts_close;
} all_tactics[] = {
    {SEARCH_TABU, 1, FALSE},     {SEARCH_ANNEAL, 1, FALSE}, {SEARCH_ILS, 1, FALSE},
    {SEARCH_RECREATE, 1, FALSE}, {SEARCH_TABU, 0.35, TRUE}, {SEARCH_ANNEAL, 0.5, TRUE},
    {SEARCH_TABU, 0.65, FALSE},  {SEARCH_ANNEAL, 2, FALSE}, {SEARCH_TABU, 1.5, FALSE},
};

void tactics_add(Tactics *tactics, Errand errand, gboolean starts_close)
{
    double share = !starts_close ? HALFWAY : errand.search == SEARCH_TABU ? 0.175 : 0.25;
    errand.to = 1;
    errand.lessons.activity = NULL;
    tactics->tactics[tactics->count++] = (Tactic){errand, share, starts_close};
}

void tactics_init(Tactics *tactics, unsigned searches)
{
    *tactics = (Tactics){0};
    for (size_t i = 0; i < G_N_ELEMENTS(all_tactics); i++)
        if (searches & 1U << all_tactics[i].search)
            tactics_add(tactics,
                        (Errand){.search = all_tactics[i].search, .reach = all_tactics[i].reach},
                        all_tactics[i].starts_close);
}

/* The mean reward, with one hopeful trial added so that a tactic long out of use is tried again.
 * The fourth power gives most turns to the best. */
static double weight_of(const Tactics *tactics, int32_t choice)
{
    double mean = (tactics->rewards[choice] + 0.4) / (tactics->tries[choice] + 1);
    return mean * mean * mean * mean;
}

int32_t tactics_draw(Tactics *tactics, GraspRandom *random)
{
    if (tactics->drawn < (uint64_t)tactics->count)
        return (int32_t)tactics->drawn++;
    double weights[MOST_TACTICS];
    for (int32_t choice = 0; choice < tactics->count; choice++)
        weights[choice] = weight_of(tactics, choice);
    return roulette_draw(weights, tactics->count, random);
}

/* The share of the recent scores that this one beats. */
static double standing(const Tactics *tactics, double score)
{
    size_t count = MIN(tactics->recent_count, TACTICS_MEMORY);
    double beaten = 0.5;
    for (size_t i = 0; i < count; i++)
        beaten += score < tactics->recent[i] ? 1 : score == tactics->recent[i] ? 0.5 : 0;
    return beaten / (double)(count + 1);
}

void tactics_learn(Tactics *tactics, int32_t choice, double score, gboolean novel)
{
    double reward = novel && isfinite(score) ? standing(tactics, score) : 0;
    for (int32_t i = 0; i < tactics->count; i++) {
        tactics->tries[i] *= FADE;
        tactics->rewards[i] *= FADE;
    }
    tactics->tries[choice]++;
    tactics->rewards[choice] += reward * reward;
    if (novel)
        tactics->recent[tactics->recent_count++ % TACTICS_MEMORY] = score;
}

void tactics_forget_scores(Tactics *tactics)
{
    tactics->recent_count = 0;
}
