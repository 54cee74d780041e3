/* What the tests of grasp_check() share. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H

#include "builtin/moves.h"
#include "core/instance.h"
#include "search/worker.h"

/* The processor time after which a test starts no further case. */
#define SECONDS_FOR_TEST 0.2

typedef struct {
    double cost; /* NaN until there is one */
    int32_t *solution;
} Witness;

typedef struct {
    const GraspInstance *instance;
    const GraspProblem *problem;
    const GraspSettings *settings;
    Neighbourhood neighbourhood;
    int32_t length;
    size_t bytes; /* of a solution */
    GraspRandom random;
    Worker *worker;
    Survey *survey;          /* explored once the callbacks that it leans on have passed */
    Witness lowest, highest; /* of the feasible solutions met */
    double seconds_for_cost;

    GraspFindingFunc report;
    void *user_data;
    gboolean has_failed;
    gboolean is_rehearsing; /* only failures are reported */
    int unreported;
    GError *error; /* why the tests cannot go on */
} Checker;

/* The stages, in the order in which they build on each other. */
void check_cost(Checker *checker);
void check_price(Checker *checker);
void check_list_parts(Checker *checker);
void check_traits(Checker *checker);
void check_remoteness(Checker *checker);
void check_insertion(Checker *checker);
void check_deltas(Checker *checker);
void check_phases(Checker *checker);
void check_extras(Checker *checker);
void check_repeats(Checker *checker);
void check_ideal(Checker *checker);
void check_bounds(Checker *checker);

void checker_start(const Checker *checker, const char *subject);
void checker_say(Checker *checker, GraspVerdict verdict, const char *subject, const char *example,
                 const char *format, ...) G_GNUC_PRINTF(5, 6);

/* A worker whose workspace has no past. NULL, with the checker's error, if there is none. */
Worker *checker_new_worker(Checker *checker, const GraspSettings *settings);

/* The entries that are no end of a list. */
static inline int32_t checker_items(const Checker *checker)
{
    return checker->length - checker->neighbourhood.lists;
}

/* Gives the worker a solution, with `prepare`. */
void prepare_solution(const Checker *checker, Worker *worker, const int32_t *solution);

/* One of 0 to count - 1. Callbacks mostly go wrong at the two ends, and where two places touch. */
int32_t draw_place(GraspRandom *random, int32_t count, int32_t near);

int32_t *checker_new_solution(const Checker *checker);
/* Mostly a random solution, subsets of every density and lists without items among them; at times
 * a feasible one. */
void checker_draw_solution(Checker *checker, int32_t *solution);
/* Keeps a valid solution of this cost as a witness, if it is feasible and extreme. */
void checker_observe(Checker *checker, const int32_t *solution, double cost);
/* Gathers witnesses in this sense, with the built-in phases alone. */
void checker_explore(Checker *checker, GraspSense sense, int rounds);

/* The processor time of this thread, which other programs do not stretch. */
double thread_seconds(void);

/* A `should_stop` for a worker whose owner points to a deadline in thread_seconds(). */
gboolean is_past_deadline(Worker *worker);

/* Whether two results agree: exactly if they and `scale` are whole, else but for rounding in sums
 * of that size. All that are not finite agree. */
gboolean results_agree(double first, double second, double scale);

/* Equal, or both NaN. */
gboolean are_same_number(double first, double second);

#define NOT_VALID                                                                                  \
    "a solution that is not valid: a value is out of range or repeated, a subset has the wrong "   \
    "size, or a list lacks its end"

/* Valid until the end of the block. */
#define SPELT(number) grasp_format_number((char[GRASP_NUMBER_SIZE]){0}, number)

#endif
