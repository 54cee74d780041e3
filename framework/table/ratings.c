#include "table/ratings.h"

#include <grasp/error.h>
#include <grasp/text.h>
#include <math.h>
#include <string.h>

#define LETTERS "AEIOUX"

static void set(Ratings *ratings, const char *name, double value)
{
    guint index = (guint)grasp_names_add(ratings->names, name);
    g_array_set_size(ratings->values, (guint)grasp_names_count(ratings->names));
    g_array_index(ratings->values, double, index) = value;
}

static gboolean read_numbers(Ratings *ratings, const char *scale)
{
    g_auto(GStrv) items = g_regex_split_simple("[\\s;,]+", scale, 0, 0);
    if (g_strv_length(items) != strlen(LETTERS))
        return FALSE;
    for (guint i = 0; items[i]; i++) {
        double value = 0;
        if (!grasp_parse_number(items[i], &value, NULL))
            return FALSE;
        set(ratings, (char[]){LETTERS[i], '\0'}, value);
    }
    return TRUE;
}

/* A comma before a digit is a decimal mark. */
static gboolean read_entries(Ratings *ratings, const char *scale)
{
    g_auto(GStrv) items = g_regex_split_simple("\\s*[=:]\\s*|(?:[\\s;]|,(?!\\d))+", scale, 0, 0);
    for (char **item = items; *item && **item; item += 2) {
        double value = 0;
        if (grasp_parse_number(item[0], &value, NULL) || !item[1] ||
            !grasp_parse_number(item[1], &value, NULL))
            return FALSE;
        set(ratings, item[0], value);
    }
    return g_ascii_isalpha(*scale) || (guchar)*scale >= 0x80;
}

Ratings *ratings_new(const char *scale, GError **error)
{
    g_autoptr(Ratings) ratings = g_new(Ratings, 1);
    *ratings = (Ratings){grasp_names_new(), g_array_new(FALSE, FALSE, sizeof(double))};
    for (int i = 0; LETTERS[i]; i++)
        set(ratings, (char[]){LETTERS[i], '\0'}, 4 - i);
    g_autofree char *typed = scale ? g_strstrip(g_utf8_make_valid(scale, -1)) : NULL;
    if (!typed || (strpbrk(typed, "=:") ? read_entries : read_numbers)(ratings, typed))
        return g_steal_pointer(&ratings);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SETTING,
                "closeness-scale: '%s' is no scale; write one such as A=16 E=8 I=4 O=2 U=0 X=-16",
                g_strdelimit(typed, "\n\r", ' '));
    return NULL;
}

void ratings_free(Ratings *ratings)
{
    if (!ratings)
        return;
    grasp_names_free(ratings->names);
    g_array_unref(ratings->values);
    g_free(ratings);
}

/* The letter of "Especially important" or "E - especially important", in Muther's words; or 0. */
static char letter_in_words(const char *cell)
{
    static const char *const words[] = {"absolutely", "especially",  "important",
                                        "ordinary",   "unimportant", "undesirable"};
    size_t gap = *cell ? strspn(cell + 1, " -–:=(") : 0;
    const char *word = gap > 0 ? cell + 1 + gap : cell;
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        if (g_ascii_strncasecmp(word, words[i], strlen(words[i])) == 0)
            return gap == 0 || g_ascii_toupper(*cell) == LETTERS[i] ? LETTERS[i] : '\0';
    return '\0';
}

double ratings_value(const Ratings *ratings, const char *cell)
{
    int32_t index = grasp_names_find(ratings->names, cell);
    const char *reasons = cell + strcspn(cell, "/( ");
    if (index < 0 && *reasons && !reasons[strspn(reasons, "/(), ;" G_CSET_DIGITS)]) {
        g_autofree char *name = g_strndup(cell, (size_t)(reasons - cell));
        index = grasp_names_find(ratings->names, name);
    }
    if (index < 0 && letter_in_words(cell))
        index = grasp_names_find(ratings->names, (char[]){letter_in_words(cell), '\0'});
    return index < 0 ? NAN : g_array_index(ratings->values, double, (guint)index);
}
