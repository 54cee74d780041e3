/* Iterated greedy with insertion search (Ruiz and Stützle, 2007), from the order of Nawaz, Enscore
 * and Ham, with Taillard's acceleration. */
#include "rival.h"

enum { REMOVED = 4 };

static int jobs, machines, *times, *heads, *tails, *turns;

/* Row i of `heads` is when each machine ends the first i jobs. Of `tails`, it is the time from its
 * start on the others to the finish. */
static void fill_tables(const int *order, int count)
{
    const int width = machines;
    memset(tails + count * width, 0, (size_t)width * sizeof *tails);
    for (int i = 0, j = count - 1; i < count; i++, j--) {
        const int *early = times + order[i] * width, *late = times + order[j] * width;
        int *head = heads + i * width, *tail = tails + j * width, ahead = 0, behind = 0;
        for (int k = 0, back = width - 1; k < width; k++, back--) {
            head[width + k] = ahead = MAX(ahead, head[k]) + early[k];
            tail[back] = behind = MAX(behind, tail[width + back]) + late[back];
        }
    }
}

/* Adds a job to an order of `count` where it does least harm, and gives the makespan. */
static int insert(int *order, int count, int job)
{
    fill_tables(order, count);
    int least = G_MAXINT, chosen = 0, ties = 0;
    for (int place = 0; place <= count; place++) {
        int span = 0;
        for (int k = 0, time = 0; k < machines; k++) {
            time = MAX(time, heads[place * machines + k]) + times[job * machines + k];
            span = MAX(span, time + tails[place * machines + k]);
        }
        if (span > least)
            continue;
        ties = span < least ? 1 : ties + 1;
        least = span;
        chosen = draw_below(ties) == 0 ? place : chosen;
    }
    put(order, count, chosen, job);
    return least;
}

static int descend(int *order, int span)
{
    for (int before = G_MAXINT; span < before && spent() < 1;) {
        before = span;
        shuffle(turns, jobs);
        for (int i = 0; i < jobs; i++) {
            int place = 0;
            while (order[place] != turns[i])
                place++;
            span = insert(order, jobs - 1, take(order, jobs, place));
        }
    }
    return span;
}

static int rebuild(int *order)
{
    int removed[REMOVED], span = 0;
    for (int i = 0; i < REMOVED; i++)
        removed[i] = take(order, jobs - i, draw_below(jobs - i));
    for (int i = 0; i < REMOVED; i++)
        span = insert(order, jobs - REMOVED + i, removed[i]);
    return span;
}

/* Reads the times, puts the longest jobs first in `turns`, and gives the mean time. */
static double read_times(void)
{
    int *totals = NEW(int, jobs, 1);
    double sum = 0;
    for (int k = 0; k < machines; k++)
        for (int job = 0; job < jobs; job++)
            totals[job] += times[job * machines + k] = read_integer(0, 100000);
    for (int job = 0; job < jobs; job++) {
        int place = 0;
        while (place < job && totals[turns[place]] >= totals[job])
            place++;
        put(turns, job, place, job);
        sum += totals[job];
    }
    return sum / jobs / machines;
}

int main(int count, char **arguments)
{
    start(count, arguments, NULL);
    jobs = read_integer(REMOVED, 5000);
    machines = read_integer(1, 1000);
    insist(find_next_word("times"), "the heading 'processing times'");
    times = NEW(int, jobs, machines);
    heads = NEW(int, jobs + 1, machines);
    tails = NEW(int, jobs + 1, machines);
    turns = NEW(int, jobs, 1);
    double temperature = 0.04 * read_times();
    int *order = NEW(int, jobs, 1), *trial = NEW(int, jobs, 1), span = 0;
    for (int i = 0; i < jobs; i++)
        span = insert(order, i, turns[i]);
    int best = span = descend(order, span);
    while (spent() < 1) {
        memcpy(trial, order, (size_t)jobs * sizeof *order);
        int found = descend(trial, rebuild(trial));
        best = MIN(best, found);
        if (accepts(found - span, temperature)) {
            memcpy(order, trial, (size_t)jobs * sizeof *order);
            span = found;
        }
    }
    return finish(best);
}
