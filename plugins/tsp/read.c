/* TSPLIB's instances and tours. */
#include "tsp.h"

#include <string.h>

gboolean tsp_read(Network *cities, GraspLoad *load)
{
    static const char *const types[] = {"TSP", "ATSP", NULL};
    static const TsplibKind kind = {.problem = "tsp", .types = types};
    return tsplib_read(load, &kind, cities);
}

static gboolean find_tour_section(Words *words)
{
    for (;;) {
        g_autofree char *keyword = tsplib_keyword(words);
        if (!keyword || strcmp(keyword, "TOUR_SECTION") == 0)
            return keyword != NULL;
        words_rest(words);
    }
}

static gboolean tour_goes_on(Words *words)
{
    return words_seek(words) && !g_ascii_isalpha(*words->rest) && *words->rest != '-';
}

gboolean tsp_read_tour(const void *data, GraspText *text, int32_t *tour)
{
    int32_t size = ((const Network *)data)->size, count = 0;
    g_auto(Words) words = {.text = text};
    if (!find_tour_section(&words))
        return FALSE;
    g_autofree char *seen = g_new0(char, (size_t)size + 1);
    while (tour_goes_on(&words)) {
        int32_t city = words_integer(&words, "a city", 0, size);
        if (count == size && city == tour[0])
            continue;
        if (seen[city]++)
            grasp_text_fail(text, "the tour visits city %d twice; list each once", city);
        else if (seen[0] && seen[size])
            grasp_text_fail(text, "there is no city 0; number them from 1 to %d", size);
        else
            tour[count++] = city;
    }
    if (count < size)
        grasp_text_fail(text, "the tour has %d cities, but the instance has %d", count, size);
    for (int32_t i = 0; i < count; i++)
        tour[i] -= !seen[0];
    return TRUE;
}
