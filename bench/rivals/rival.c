#include "rival.h"

#include <stdio.h>
#include <stdlib.h>

uint64_t random_state;

static const char *path, *cursor;
static char *contents;
static double allowed_seconds;
static gint64 start_time;
static GSList *blocks;

void insist(gboolean condition, const char *need)
{
    if (condition)
        return;
    fprintf(stderr, "%s: expected %s\n", path, need);
    exit(2);
}

void start(int count, char **arguments, const char *further)
{
    start_time = g_get_monotonic_time();
    if (count != (further ? 5 : 4) || !(g_ascii_strtod(arguments[3], NULL) > 0)) {
        fprintf(stderr, "Usage: %s INSTANCE SEED SECONDS %s\n", arguments[0],
                further ? further : "");
        exit(2);
    }
    path = arguments[1];
    random_state = g_ascii_strtoull(arguments[2], NULL, 10) << 32;
    allowed_seconds = g_ascii_strtod(arguments[3], NULL);
    insist(g_file_get_contents(path, &contents, NULL, NULL), "a file that can be read");
    cursor = contents;
}

double spent(void)
{
    return (double)(g_get_monotonic_time() - start_time) / G_USEC_PER_SEC / allowed_seconds;
}

int finish(double cost)
{
    printf("cost=%.15g seconds=%.3f\n", cost, spent() * allowed_seconds);
    g_slist_free_full(blocks, g_free);
    g_free(contents);
    return 0;
}

void *allocate(int rows, int columns, size_t size)
{
    blocks = g_slist_prepend(blocks, g_malloc0_n((size_t)rows * (size_t)columns, size));
    return blocks->data;
}

gboolean find_word(const char *word)
{
    cursor = contents;
    return find_next_word(word);
}

gboolean find_next_word(const char *word)
{
    /* Not strstr(), which under a sanitiser measures the whole file at each call. */
    for (size_t length = strlen(word); *cursor; cursor++)
        if (*cursor == *word && strncmp(cursor, word, length) == 0) {
            cursor += length;
            return TRUE;
        }
    return FALSE;
}

double read_number(void)
{
    for (char *end; *cursor; cursor++) {
        double number = g_ascii_strtod(cursor, &end);
        if (end != cursor && isfinite(number)) {
            cursor = end;
            return number;
        }
    }
    insist(FALSE, "more numbers");
    return 0;
}

int read_integer(int minimum, int maximum)
{
    double number = read_number();
    if (number < minimum || number > maximum || number != floor(number)) {
        fprintf(stderr, "%s: expected a whole number from %d to %d, not %g\n", path, minimum,
                maximum, number);
        exit(2);
    }
    return (int)number;
}

void shuffle(int *values, int count)
{
    for (int i = count - 1; i > 0; i--) {
        int other = draw_below(i + 1), value = values[i];
        values[i] = values[other];
        values[other] = value;
    }
}

void put(int *list, int count, int place, int value)
{
    memmove(list + place + 1, list + place, (size_t)(count - place) * sizeof *list);
    list[place] = value;
}

int take(int *list, int count, int place)
{
    int value = list[place];
    memmove(list + place, list + place + 1, (size_t)(count - place - 1) * sizeof *list);
    return value;
}
