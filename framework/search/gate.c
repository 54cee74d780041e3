#include "search/gate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SHARE_REFRESH 256

static gboolean most_are_feasible(const Gate *gate)
{
    return 2 * gate->feasible.count >= (double)gate->record.seen;
}

/* A number that let no infeasible start through could leave the run without any result. */
static Bar fixed_bar(const Gate *gate)
{
    BarKind kind = most_are_feasible(gate) ? BAR_MARK : BAR_OTHER_COST;
    return (Bar){gate->has_result ? kind : BAR_FEASIBLE_COST, {0, gate->rule.value}};
}

static Bar mean_bar(const Gate *gate)
{
    if (most_are_feasible(gate))
        return (Bar){BAR_MARK, {0, gate->feasible.mean}};
    if (gate->violated.count == 0)
        return (Bar){0};
    return (Bar){BAR_MARK, {gate->violated.mean, gate->seen.mean}};
}

void gate_init(Gate *gate, Limit rule)
{
    *gate = (Gate){.rule = rule};
    gate->record.minimum = gate->record.maximum = NAN;
    if (rule.kind == LIMIT_FIXED)
        gate->bar = fixed_bar(gate);
}

static int compare_marks(const void *first, const void *second)
{
    return mark_compare(*(const Mark *)first, *(const Mark *)second);
}

static void sort_recent(Gate *gate)
{
    gate->sorted_count = MIN(gate->record.seen, GATE_SAMPLE);
    memcpy(gate->sorted, gate->recent, gate->sorted_count * sizeof *gate->sorted);
    qsort(gate->sorted, gate->sorted_count, sizeof *gate->sorted, compare_marks);
}

/* A new value is below the k-th least of `count` others with probability k / (count + 1). */
static Bar share_bar(const Gate *gate, double share)
{
    size_t rank = (size_t)(share * (double)(gate->sorted_count + 1) + 0.5);
    if (rank > gate->sorted_count)
        return (Bar){0};
    return (Bar){BAR_MARK, gate->sorted[MAX(rank, 1) - 1]};
}

/* How many of the sorted marks come before this one: with `ties` 1 the equal ones too. */
static size_t count_ahead(const Gate *gate, Mark mark, int ties)
{
    size_t low = 0, high = gate->sorted_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (mark_compare(gate->sorted[middle], mark) < ties)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The share of starts that are ahead of this one, strictly between 0 and 1. */
static double place_of(const Gate *gate, Mark mark)
{
    size_t twice_ahead = count_ahead(gate, mark, 0) + count_ahead(gate, mark, 1);
    return (double)(twice_ahead + 1) / (double)(2 * gate->sorted_count + 2);
}

/* Sorting is dear, so it is done ever more seldom: at each eighth of growth, up to a fixed gap. */
static gboolean share_is_due(uint64_t seen)
{
    uint64_t gap = 1;
    while (gap < SHARE_REFRESH && gap * 8 <= seen)
        gap *= 2;
    return seen % gap == 0;
}

/* An open gate needs the order only to place its starts, for which an old one will do. */
static void learn_share(Gate *gate)
{
    uint64_t seen = gate->record.seen;
    double share = gate->rule.kind == LIMIT_AUTO ? payoff_share(&gate->payoff) : gate->rule.value;
    if (share < 1 || (seen & (seen - 1)) == 0)
        sort_recent(gate);
    gate->bar = share_bar(gate, share);
}

/* One cost is enough to start from: each start that passes unjudged is a whole search spent. */
static void learn_limit(Gate *gate)
{
    if (gate->rule.kind == LIMIT_FIXED)
        gate->bar = fixed_bar(gate);
    else if (gate->rule.kind == LIMIT_MEAN)
        gate->bar = mean_bar(gate);
    else if (gate->rule.kind != LIMIT_OFF && share_is_due(gate->record.seen))
        learn_share(gate);
}

static void record_mark(Gate *gate, Mark mark)
{
    GraspGate *record = &gate->record;
    record->histogram[(size_t)fmin(fmax(mark.cost * GRASP_GATE_BINS, 0), GRASP_GATE_BINS - 1)]++;
    if (!isfinite(mark.cost))
        return;
    record->minimum = fmin(record->minimum, mark.cost);
    record->maximum = fmax(record->maximum, mark.cost);
    moments_add(&gate->seen, mark.cost);
    if (mark.violation == 0)
        moments_add(&gate->feasible, mark.cost);
    else if (isfinite(mark.violation))
        moments_add(&gate->violated, mark.violation);
}

void gate_observe(Gate *gate, Mark mark, gboolean discarded)
{
    gate->recent[gate->record.seen++ % GATE_SAMPLE] = mark;
    gate->record.discarded += discarded ? 1 : 0;
    record_mark(gate, mark);
    learn_limit(gate);
}

void gate_follow(Gate *gate, Mark mark, double final)
{
    if (gate->rule.kind == LIMIT_AUTO)
        payoff_learn(&gate->payoff, place_of(gate, mark), final);
    gate->has_result |= isfinite(final) != 0;
    if (isfinite(final) && isfinite(mark.cost))
        joint_moments_add(&gate->passed, mark.cost, final);
}

static double cost_limit(const Gate *gate)
{
    return gate->bar.kind != BAR_OPEN && isfinite(gate->bar.worst.cost) ? gate->bar.worst.cost
                                                                        : NAN;
}

GraspGate *gate_report(const Gate *gate)
{
    GraspGate *report = g_memdup2(&gate->record, sizeof gate->record);
    report->limit = cost_limit(gate);
    report->mean = gate->seen.count > 0 ? gate->seen.mean : NAN;
    report->deviation = moments_deviation(&gate->seen);
    report->correlation = joint_moments_correlation(&gate->passed);
    return report;
}

/* To three significant digits, since loose bounds can put every cost very near 0. */
static double shorten(double value, double (*rounding)(double))
{
    double unit = value > 0 ? pow(10, 2 - floor(log10(value))) : 1;
    return rounding(value * unit) / unit;
}

static char *advice_for(const char *setting, double mean)
{
    if (mean > 1)
        return g_strdup_printf("that is outside the bounds, so widen them, or try %s = mean",
                               setting);
    char value[GRASP_NUMBER_SIZE];
    return g_strdup_printf("try %s = %s, or %s = mean", setting,
                           grasp_format_number(value, shorten(mean, ceil)), setting);
}

char *gate_warning(const Gate *gate, const char *setting)
{
    if (gate->record.seen == 0 || gate->record.discarded < gate->record.seen)
        return NULL;
    char limit[GRASP_NUMBER_SIZE], mean[GRASP_NUMBER_SIZE];
    g_autofree char *advice = advice_for(setting, gate->seen.mean);
    return g_strdup_printf("%s = %s discarded all %" G_GUINT64_FORMAT
                           " starts, whose mean normalised cost was %s; %s",
                           setting, grasp_format_number(limit, cost_limit(gate)), gate->record.seen,
                           grasp_format_number(mean, shorten(gate->seen.mean, round)), advice);
}
