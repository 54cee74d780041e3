/* One call of `insertion`, and what it says of one place. */
#ifndef CHECK_QUOTE_H
#define CHECK_QUOTE_H

#include "check/cases.h"

typedef struct {
    GraspList list;
    int32_t item, place;
    double price, violation; /* out */
} Quote;

/* Fills the quote. Returns for g_free() what was wrong with the call's manners, or NULL. It may run
 * on any thread. */
char *quote_ask(const Checker *checker, Worker *worker, Quote *quote);

/* The same on the checker's worker, where such a fault goes to the case. */
gboolean quote_is_rude(Checker *checker, Case *tried, Quote *quote);

void example_add_quote(GString *example, const Checker *checker, const Quote *quote);

#endif
