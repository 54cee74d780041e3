/* Points in the plane with rounded distances, as TSPLIB and CVRPLIB give them. */
#ifndef PLAIN_CITIES_H
#define PLAIN_CITIES_H

#include <grasp/grasp.h>

#include <math.h>

enum { MOST_CITIES_IN_TABLE = 2500 };

typedef struct {
    int32_t n;
    double *rows;     /* each city's number, x and y */
    int32_t *table;   /* all distances, or NULL where they would take too much memory */
    double *demands;  /* each city's number and demand; NULL for a tour */
    int32_t capacity; /* of a vehicle */
} Cities;

static inline int32_t measure(const Cities *cities, int32_t from, int32_t to)
{
    const double *a = cities->rows + 3 * (size_t)from, *b = cities->rows + 3 * (size_t)to;
    double across = a[1] - b[1], up = a[2] - b[2], half_more = sqrt(across * across + up * up) + .5;
    return (int32_t)half_more;
}

static inline double between(const Cities *cities, int32_t from, int32_t to)
{
    return cities->table ? cities->table[from * cities->n + to] : measure(cities, from, to);
}

/* The word after a keyword and its colon, for g_free(). */
static inline char *read_value(GraspText *text, const char *keyword)
{
    if (!g_str_has_suffix(keyword, ":"))
        g_free(grasp_text_word(text, "a colon"));
    return grasp_text_word(text, keyword);
}

static inline int32_t read_count(GraspText *text, const char *keyword)
{
    g_autofree char *value = read_value(text, keyword);
    gint64 count = 1;
    if (value && !g_ascii_string_to_signed(value, 10, 1, 1000000, &count, NULL))
        grasp_text_fail(text, "%s must be a whole number from 1 to 1000000", keyword);
    return (int32_t)count;
}

static inline void read_keyword(GraspText *text, const char *word, Cities *cities)
{
    if (g_str_has_prefix(word, "DIMENSION") && !cities->n) {
        cities->n = read_count(text, word);
    } else if (g_str_has_prefix(word, "CAPACITY")) {
        cities->capacity = read_count(text, word);
    } else if (g_str_has_prefix(word, "EDGE_WEIGHT_TYPE")) {
        g_autofree char *type = read_value(text, word);
        if (g_strcmp0(type, "EUC_2D") != 0)
            grasp_text_fail(text, "only EUC_2D distances are read");
    } else if (g_str_equal(word, "NODE_COORD_SECTION") && cities->n && !cities->rows) {
        cities->rows = grasp_text_numbers(text, "the coordinates", 3 * (size_t)cities->n);
    } else if (g_str_equal(word, "DEMAND_SECTION") && cities->n && !cities->demands) {
        cities->demands = grasp_text_numbers(text, "the demands", 2 * (size_t)cities->n);
    }
}

static inline void read_cities(GraspText *text, Cities *cities)
{
    while (!grasp_text_at_end(text)) {
        g_autofree char *word = grasp_text_word(text, "a keyword");
        if (word)
            read_keyword(text, word, cities);
    }
    if (!cities->rows)
        grasp_text_fail(text, "DIMENSION and NODE_COORD_SECTION are needed");
    if (grasp_text_failed(text) || cities->n > MOST_CITIES_IN_TABLE)
        return;
    cities->table = g_new(int32_t, (size_t)cities->n * (size_t)cities->n);
    for (int32_t from = 0; from < cities->n; from++)
        for (int32_t to = 0; to < cities->n; to++)
            cities->table[from * cities->n + to] = measure(cities, from, to);
}

/* `data` is a Cities, or begins with one. */
static inline void unload_cities(void *data)
{
    Cities *cities = data;
    g_free(cities->rows);
    g_free(cities->table);
    g_free(cities->demands);
    g_free(cities);
}

static inline void *load_tour(GraspLoad *input)
{
    Cities *cities = g_new0(Cities, 1);
    read_cities(input->text, cities);
    input->shape.length = cities->n;
    return cities;
}

static inline double tour_length(const void *data, const int32_t *tour)
{
    const Cities *cities = data;
    double sum = between(cities, tour[cities->n - 1], tour[0]);
    for (int32_t i = 1; i < cities->n; i++)
        sum += between(cities, tour[i - 1], tour[i]);
    return sum;
}

#endif
