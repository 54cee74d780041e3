/* Annealing for unrelated parallel machines with setups, after Santos, Toffolo, Silva and Vanden
 * Berghe (2019): shifts and swaps to the best places, often from the longest machine. It lowers the
 * sum of the spans, in which time beyond the record counts more. SECONDS are processor time, and
 * start once the file is read. */
#include "rival.h"

#include <time.h>

enum { LATE_WEIGHT = 3, PERCENT_FROM_LONGEST = 25, MOVES_PER_TEMPERATURE = 4096, NOWHERE = -2 };

typedef struct {
    int count, span, *order, *times;
    int16_t *setups; /* with a last row and column of 0, for the two ends of the order */
} Machine;

static int jobs, machine_count, record = G_MAXINT;
static Machine *machines, *longest;

static inline int job_at(const Machine *machine, int place)
{
    return place < 0 || place >= machine->count ? jobs : machine->order[place];
}

static inline int added(const Machine *machine, int before, int job, int after)
{
    const int16_t *from = machine->setups + before * (jobs + 1);
    return machine->times[job] + from[job] + machine->setups[job * (jobs + 1) + after] -
           from[after];
}

static inline int share(const Machine *machine, int place)
{
    return added(machine, job_at(machine, place - 1), machine->order[place],
                 job_at(machine, place + 1));
}

/* The least that `job` adds, and where, once the job at `leaving` has gone. */
static inline int cheapest(const Machine *machine, int job, int leaving, int *place)
{
    int least = G_MAXINT;
    for (int i = 0, passed = 0, before = jobs; i <= machine->count; i++) {
        if (i == leaving)
            continue;
        int after = job_at(machine, i), price = added(machine, before, job, after);
        *place = price < least ? passed : *place;
        least = MIN(least, price);
        before = after;
        passed++;
    }
    return least;
}

static int leave(Machine *machine, int place)
{
    machine->span -= share(machine, place);
    return take(machine->order, machine->count--, place);
}

static void join(Machine *machine, int place, int job)
{
    put(machine->order, machine->count++, place, job);
    machine->span += share(machine, place);
}

static inline int loss(const Machine *machine, int growth)
{
    int late = machine->span - record + 1;
    return growth + LATE_WEIGHT * (MAX(0, late + growth) - MAX(0, late));
}

static gboolean reorder(Machine *machine, int place, int allowed)
{
    Machine before = *machine;
    int job = leave(machine, place), target = draw_below(machine->count + 1);
    int span =
        machine->span + added(machine, job_at(machine, target - 1), job, job_at(machine, target));
    gboolean is_taken = loss(&before, span - before.span) <= allowed;
    join(machine, is_taken ? target : place, job);
    return is_taken;
}

/* Here and in swap(), the processing times alone rule out most moves before a place is sought. */
static gboolean shift(Machine *from, int place, Machine *to, int allowed)
{
    int job = from->order[place], target = 0;
    allowed -= loss(from, -share(from, place));
    if (loss(to, to->times[job]) > allowed ||
        loss(to, cheapest(to, job, NOWHERE, &target)) > allowed)
        return FALSE;
    join(to, target, leave(from, place));
    return TRUE;
}

static gboolean swap(Machine *from, int place, Machine *to, int allowed)
{
    int other = draw_below(to->count), going = from->order[place], coming = to->order[other];
    int freed = share(from, place), room = share(to, other), here = 0, there = 0;
    if (loss(from, from->times[coming] - freed) + loss(to, to->times[going] - room) > allowed)
        return FALSE;
    allowed -= loss(from, cheapest(from, coming, place, &here) - freed);
    if (loss(to, cheapest(to, going, other, &there) - room) > allowed)
        return FALSE;
    leave(from, place);
    leave(to, other);
    join(from, here, coming);
    join(to, there, going);
    return TRUE;
}

static gboolean try_move(double temperature)
{
    Machine *to = machines + draw_below(machine_count);
    Machine *from =
        draw_below(100) < PERCENT_FROM_LONGEST ? longest : machines + draw_below(machine_count);
    if (from->count == 0)
        return FALSE;
    int place = draw_below(from->count);
    int allowed = (int)(-temperature * logf((float)(draw() + 1) * 0x1p-32F));
    if (from == to)
        return reorder(from, place, allowed);
    return to->count == 0 || draw_below(2) ? shift(from, place, to, allowed)
                                           : swap(from, place, to, allowed);
}

static void note_makespan(void)
{
    for (int k = 0; k < machine_count; k++)
        longest = machines[k].span > longest->span ? machines + k : longest;
    record = MIN(record, longest->span);
}

/* Gives the mean of the mean processing time and the mean setup. */
static double read_machines(void)
{
    double times = 0, setups = 0;
    for (int k = 0; k < machine_count; k++) {
        machines[k] =
            (Machine){0, 0, NEW(int, jobs, 1), NEW(int, jobs, 1), NEW(int16_t, jobs + 1, jobs + 1)};
        for (int job = 0; job < jobs; job++)
            times += machines[k].times[job] = read_integer(0, G_MAXINT16);
    }
    for (int k = 0; k < machine_count; k++)
        for (int i = 0; i < jobs * jobs; i++) {
            int place = i + i / jobs;
            setups += machines[k].setups[place] = (int16_t)read_integer(0, G_MAXINT16);
        }
    return (times + setups / jobs) / jobs / machine_count / 2;
}

static void give_to_earliest(int job)
{
    int least = G_MAXINT, chosen = 0, target = 0;
    for (int k = 0, place = 0; k < machine_count; k++) {
        int span = machines[k].span + cheapest(machines + k, job, NOWHERE, &place);
        if (span < least)
            least = span, chosen = k, target = place;
    }
    join(machines + chosen, target, job);
}

int main(int count, char **arguments)
{
    start(count, arguments, NULL);
    jobs = read_integer(1, 5000);
    machine_count = read_integer(1, 1000);
    longest = machines = NEW(Machine, machine_count, 1);
    double scale = read_machines(), ticks = g_ascii_strtod(arguments[3], NULL) * CLOCKS_PER_SEC;
    clock_t first = clock();
    for (int job = 0; job < jobs; job++)
        give_to_earliest(job);
    note_makespan();
    double used = 0;
    while (used < 1) {
        double temperature = 0.45 * scale * pow(0.15, used);
        for (int i = 0; i < MOVES_PER_TEMPERATURE; i++)
            if (try_move(temperature))
                note_makespan();
        used = (double)(clock() - first) / ticks;
    }
    return finish(record);
}
