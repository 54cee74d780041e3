/* What the textbook loops share. Each is the program that a problem's author might write instead of
 * a plugin, so none calls grasp. `PROGRAM INSTANCE SEED SECONDS` prints `cost=… seconds=…`. */
#ifndef RIVAL_H
#define RIVAL_H

#include <glib.h>

#include <math.h>
#include <stdint.h>
#include <string.h>

extern uint64_t random_state;

/* Starts the clock and reads the instance. `further` names a fourth argument, or is NULL. */
void start(int count, char **arguments, const char *further);
/* The share of the time that has passed, reading included. */
double spent(void);
/* Prints the result, frees all memory, and gives the exit status. */
int finish(double cost);
/* Ends the program with a message unless the condition holds. */
void insist(gboolean condition, const char *need);

/* Zeroed memory that lasts until finish(). */
void *allocate(int rows, int columns, size_t size);
#define NEW(type, rows, columns) ((type *)allocate(rows, columns, sizeof(type)))

/* Goes on reading after the first `word` in the file, if there is one. */
gboolean find_word(const char *word);
/* The same for the next one. */
gboolean find_next_word(const char *word);
/* These pass over anything that is no number. */
double read_number(void);
int read_integer(int minimum, int maximum);

/* Steele, Lea and Flood's SplitMix64, cut to 32 bits. */
static inline uint64_t draw(void)
{
    uint64_t bits = random_state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    return (bits ^ bits >> 27) * 0x94d049bb133111ebU >> 32;
}

static inline int draw_below(int count)
{
    return (int)(draw() * (uint64_t)count >> 32);
}

/* Metropolis's rule. A loss of 12 temperatures would pass once in 160,000 times. */
static inline gboolean accepts(double loss, double temperature)
{
    return loss <= 0 ||
           (loss < 12 * temperature && (double)draw() < 0x1p32 * exp(-loss / temperature));
}

/* Geometric cooling over the time limit. */
static inline double cooled(double first, double last)
{
    return first * pow(last / first, spent());
}

void shuffle(int *values, int count);
/* Puts `value` at `place` in a list of `count`, which has room for one more. */
void put(int *list, int count, int place, int value);
/* Takes the value at `place` out of a list of `count`. */
int take(int *list, int count, int place);

#endif
