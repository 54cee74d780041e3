/* What a gate sees of a solution, and the bar that it holds it to. */
#ifndef SEARCH_BAR_H
#define SEARCH_BAR_H

#include <glib.h>

typedef struct {
    double violation; /* 0 if it is feasible; infinite if its cost is not finite */
    double cost;      /* normalised */
} Mark;

/* Less violation comes first, and then less cost. */
static inline int mark_compare(Mark mark, Mark other)
{
    if (mark.violation != other.violation)
        return mark.violation < other.violation ? -1 : 1;
    return (mark.cost > other.cost) - (mark.cost < other.cost);
}

typedef enum {
    BAR_OPEN,
    BAR_MARK,          /* the worst mark that passes */
    BAR_FEASIBLE_COST, /* the cost judges feasible solutions, and all others pass */
    BAR_OTHER_COST,    /* feasible solutions pass, and the cost judges the others */
} BarKind;

/* All zeros lets everything pass. */
typedef struct {
    BarKind kind;
    Mark worst;
} Bar;

static inline gboolean bar_admits(const Bar *bar, Mark mark)
{
    switch (bar->kind) {
    case BAR_MARK:
        return mark_compare(mark, bar->worst) <= 0;
    case BAR_FEASIBLE_COST:
        return mark.violation > 0 || mark.cost <= bar->worst.cost;
    case BAR_OTHER_COST:
        return mark.violation == 0 || mark.cost <= bar->worst.cost;
    default:
        return TRUE;
    }
}

#endif
