#include "common/labels.h"

#include <grasp/grasp.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_SHORT 44

static int compare_words(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

static char *standard_word(const char *word)
{
    const char *value = strchr(word, '=');
    char digits[GRASP_NUMBER_SIZE];
    double number;
    g_autofree char *plain = value != NULL && grasp_parse_number(value + 1, &number, NULL)
                                 ? g_strdup_printf("%.*s=%s", (int)(value - word), word,
                                                   grasp_format_number(digits, number))
                                 : g_strdup(word);
    return g_strdelimit(g_ascii_strdown(plain, -1), "_", '-');
}

char **label_words(const char *label)
{
    g_autoptr(GString) tight = g_string_new(label);
    while (g_string_replace(tight, " =", "=", 0) + g_string_replace(tight, "= ", "=", 0) > 0)
        continue;
    g_auto(GStrv) parts = g_strsplit_set(tight->str, " \t", -1);
    char **words = g_new0(char *, g_strv_length(parts) + 1);
    size_t count = 0;
    for (char **part = parts; *part != NULL; part++)
        if (**part != '\0')
            words[count++] = standard_word(*part);
    qsort(words, count, sizeof *words, compare_words);
    return words;
}

/* How much of two words is the same at their two ends, which a slip in between leaves alone. */
static double word_likeness(const char *first, const char *second)
{
    size_t one = strlen(first), other = strlen(second), start = 0, end = 0;
    while (start < MIN(one, other) && first[start] == second[start])
        start++;
    while (start + end < MIN(one, other) && first[one - 1 - end] == second[other - 1 - end])
        end++;
    return (double)(start + end) / (double)MAX(one, other);
}

static double likeness(char **typed, char **words)
{
    double sum = 0;
    for (; *typed != NULL; typed++) {
        double most = 0;
        for (char **word = words; *word != NULL; word++)
            most = fmax(most, word_likeness(*typed, *word));
        sum += most;
    }
    return sum;
}

gssize label_find(const char *typed, const char *const *labels, const char **nearest)
{
    g_auto(GStrv) wanted = label_words(typed);
    gssize found = -1;
    double most = -1;
    for (gssize i = 0; labels[i] != NULL; i++) {
        if (g_str_equal(typed, labels[i]))
            return i;
        g_auto(GStrv) words = label_words(labels[i]);
        if (found < 0 && g_strv_equal((const char *const *)wanted, (const char *const *)words))
            found = i;
        double score = likeness(wanted, words);
        if (score > most) {
            most = score;
            *nearest = labels[i];
        }
    }
    return found;
}

/* The sign of a word such as "alpha=0.5", or NULL. A section's name may hold signs too. */
static const char *sign_of(const char *word)
{
    const char *sign = word + strspn(word, G_CSET_a_2_z G_CSET_DIGITS "-_");
    return sign > word && sign[0] == '=' && sign[1] != '\0' && sign[1] != '"' ? sign : NULL;
}

static char *without_shared_words(const char *label, GHashTable *counts, guint label_count,
                                  gboolean values_only)
{
    g_auto(GStrv) words = g_strsplit(label, " ", -1);
    g_autoptr(GString) rest = g_string_new(NULL);
    for (char **word = words; *word != NULL; word++) {
        const char *sign = values_only ? sign_of(*word) : NULL;
        if (GPOINTER_TO_UINT(g_hash_table_lookup(counts, *word)) < label_count)
            g_string_append_printf(rest, "%s%s",
                                   rest->len == 0 ? ""
                                   : sign != NULL ? ", "
                                                  : " ",
                                   sign != NULL ? sign + 1 : *word);
    }
    return g_utf8_make_valid(rest->len > 0 ? rest->str : label, -1);
}

/* For each word, how many labels from the first on have it. */
static GHashTable *count_words(const char *const *labels)
{
    GHashTable *counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; labels[i] != NULL; i++) {
        g_auto(GStrv) words = g_strsplit(labels[i], " ", -1);
        for (char **word = words; *word != NULL; word++)
            if (GPOINTER_TO_UINT(g_hash_table_lookup(counts, *word)) == i)
                g_hash_table_insert(counts, g_strdup(*word), GUINT_TO_POINTER(i + 1));
    }
    return counts;
}

char *label_cut(const char *label, glong most)
{
    g_autofree char *valid = g_utf8_make_valid(label, -1);
    glong length = g_utf8_strlen(valid, -1);
    if (length <= most)
        return g_steal_pointer(&valid);
    g_autofree char *start = g_utf8_substring(valid, 0, (most - 1) / 2);
    return g_strconcat(start, "…", g_utf8_offset_to_pointer(valid, length - most / 2), NULL);
}

char **labels_shortened(const char *const *labels)
{
    guint count = g_strv_length((char **)labels);
    gboolean is_long = FALSE;
    for (guint i = 0; i < count; i++)
        is_long |= strlen(labels[i]) > LONGEST_SHORT;
    if (!is_long)
        return g_strdupv((char **)labels);
    g_autoptr(GHashTable) counts = count_words(labels);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gboolean values_only = FALSE;
    for (guint i = 0; i < count; i++) {
        g_autofree char *own = without_shared_words(labels[i], counts, count, FALSE);
        values_only |= strlen(own) > LONGEST_SHORT && strchr(own, '=') != NULL;
    }
    char **brief = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++) {
        g_autofree char *own = without_shared_words(labels[i], counts, count, values_only);
        char *cut = label_cut(own, LONGEST_SHORT);
        brief[i] = g_hash_table_contains(seen, cut) ? g_strdup_printf("%s #%u", cut, i + 1)
                                                    : g_strdup(cut);
        g_hash_table_add(seen, cut);
    }
    return brief;
}
