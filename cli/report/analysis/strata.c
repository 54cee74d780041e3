#include "report/analysis/strata.h"

#include <string.h>

#define SIZE_BANDS 3

static void stratum_free(void *pointer)
{
    Stratum *stratum = pointer;
    g_free(stratum->name);
    g_array_unref(stratum->blocks);
    g_free(stratum);
}

/* Takes `name`. */
static Stratum *add_stratum(GPtrArray *strata, char *name)
{
    Stratum *stratum = g_new(Stratum, 1);
    *stratum = (Stratum){name, g_array_new(FALSE, FALSE, sizeof(size_t))};
    g_ptr_array_add(strata, stratum);
    return stratum;
}

static GPtrArray *if_telling(GPtrArray *strata, const Contest *contest)
{
    if (strata->len < 2 || strata->len == contest->compared->len)
        g_ptr_array_set_size(strata, 0);
    return strata;
}

static char *letters_of(const char *name)
{
    const char *end = name;
    while (g_ascii_isalpha(*end) || (guchar)*end >= 0x80)
        end++;
    return end > name ? g_strndup(name, (gsize)(end - name)) : g_strdup("others");
}

/* "tai*b" for "tai30b"; for a name that does not end in a digit and a letter, its family. */
static char *kind_of(const char *name)
{
    g_autofree char *letters = letters_of(name);
    size_t length = strlen(name);
    gboolean has_kind =
        length > 2 && g_ascii_isalpha(name[length - 1]) && g_ascii_isdigit(name[length - 2]);
    return g_strconcat(letters, has_kind ? "*" : NULL, name + length - 1, NULL);
}

/* A last letter may mark a kind, as in tai30a and tai30b, or merely count, as in sko100a to
 * sko100f. It is taken for a kind where each one recurs. This gives the families in which one does
 * not. */
static GHashTable *find_whole_families(const GPtrArray *instances)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) recurring = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GHashTable *whole = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < instances->len; i++) {
        const char *name = ((const Instance *)instances->pdata[i])->name;
        if (!g_hash_table_add(seen, kind_of(name)))
            g_hash_table_add(recurring, kind_of(name));
    }
    for (guint i = 0; i < instances->len; i++) {
        const char *name = ((const Instance *)instances->pdata[i])->name;
        g_autofree char *kind = kind_of(name);
        if (!g_hash_table_contains(recurring, kind))
            g_hash_table_add(whole, letters_of(name));
    }
    return whole;
}

static char *family_of(const char *name, GHashTable *whole_families)
{
    g_autofree char *letters = letters_of(name);
    return g_hash_table_contains(whole_families, letters) ? g_steal_pointer(&letters)
                                                          : kind_of(name);
}

GPtrArray *strata_by_family(const Contest *contest)
{
    GPtrArray *strata = g_ptr_array_new_with_free_func(stratum_free);
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) whole = find_whole_families(contest->compared);
    for (size_t block = 0; block < contest->compared->len; block++) {
        g_autofree char *family =
            family_of(((const Instance *)contest->compared->pdata[block])->name, whole);
        Stratum *stratum = g_hash_table_lookup(by_name, family);
        if (stratum == NULL) {
            stratum = add_stratum(strata, g_steal_pointer(&family));
            g_hash_table_insert(by_name, stratum->name, stratum);
        }
        g_array_append_val(stratum->blocks, block);
    }
    return if_telling(strata, contest);
}

/* The bands hold about as many instances each, and no size is in two of them. */
GPtrArray *strata_by_size(const Contest *contest)
{
    GPtrArray *strata = g_ptr_array_new_with_free_func(stratum_free);
    size_t count = contest->compared->len;
    g_autofree double *sizes = g_new0(double, count + 1);
    for (size_t block = 0; block < count; block++)
        sizes[block] = (double)((const Instance *)contest->compared->pdata[block])->size;
    g_autofree size_t *order = sample_order(sizes, count);
    for (size_t start = 0, end; start < count; start = end) {
        size_t bands_left = SIZE_BANDS - strata->len;
        end = start + (count - start + bands_left - 1) / bands_left;
        /* A cut within one size moves to before it, or failing that to after it. */
        size_t before = end;
        while (before > start && before < count && sizes[order[before]] == sizes[order[before - 1]])
            before--;
        while (end < count && sizes[order[end]] == sizes[order[end - 1]])
            end++;
        end = before > start ? before : end;
        size_t low = (size_t)sizes[order[start]], high = (size_t)sizes[order[end - 1]];
        Stratum *stratum =
            add_stratum(strata, low == high ? g_strdup_printf("n = %zu", low)
                                            : g_strdup_printf("n = %zu to %zu", low, high));
        g_array_append_vals(stratum->blocks, order + start, (guint)(end - start));
    }
    return if_telling(strata, contest);
}

double stratum_mean(const Contest *contest, const Stratum *stratum, size_t column)
{
    Mean mean = {0};
    for (guint i = 0; i < stratum->blocks->len; i++)
        mean_add(&mean, comparison_value(contest->main, g_array_index(stratum->blocks, size_t, i),
                                         column));
    return mean_value(mean);
}
