#include "report/analysis/grids.h"

#include <string.h>

static void factor_free(void *pointer)
{
    Factor *factor = pointer;
    g_ptr_array_unref(factor->followers);
    g_ptr_array_unref(factor->levels);
    g_free(factor->level_of);
    g_free(factor);
}

static void grid_free(Grid *grid)
{
    g_array_unref(grid->columns);
    g_ptr_array_unref(grid->factors);
    g_free(grid);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Grid, grid_free)

static const Recipe *recipe_at(const Contest *contest, const Grid *grid, guint index)
{
    size_t column = g_array_index(grid->columns, size_t, index);
    return contest_group(contest, contest->compared->pdata[0], column)->recipe;
}

static Factor *factor_new(const Contest *contest, const Grid *grid, const char *name)
{
    Factor *factor = g_new(Factor, 1);
    *factor =
        (Factor){name, g_ptr_array_new(), g_ptr_array_new(), g_new(size_t, grid->columns->len)};
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal); /* from 1 */
    for (guint i = 0; i < grid->columns->len; i++) {
        const char *value = recipe_value(recipe_at(contest, grid, i), name);
        void *level = (void *)(value != NULL ? value : "not set");
        if (!g_hash_table_contains(numbers, level)) {
            g_ptr_array_add(factor->levels, level);
            g_hash_table_insert(numbers, level, GUINT_TO_POINTER(factor->levels->len));
        }
        factor->level_of[i] = GPOINTER_TO_SIZE(g_hash_table_lookup(numbers, level)) - 1;
    }
    return factor;
}

/* A label spells out the settings that were given a list. */
static gboolean is_listed(const Recipe *recipe, const char *name)
{
    g_autofree char *label = g_strconcat(" ", recipe->configuration->label, NULL);
    g_autofree char *word = g_strconcat(" ", name, "=", NULL);
    return strstr(label, word) != NULL;
}

static gboolean is_given(const Recipe *recipe, const char *name)
{
    const Setting *setting = recipe_setting(recipe, name);
    return setting != NULL && setting->is_given;
}

static gboolean any_recipe(const Contest *contest, const Grid *grid, const char *name,
                           gboolean (*holds)(const Recipe *recipe, const char *name))
{
    for (guint i = 0; i < grid->columns->len; i++)
        if (holds(recipe_at(contest, grid, i), name))
            return TRUE;
    return FALSE;
}

/* Levels are numbered as they first appear, so two settings that change together agree in them. */
static void add_setting(Grid *grid, const Contest *contest, const char *name, gboolean may_lead)
{
    Factor *factor = factor_new(contest, grid, name);
    gboolean is_new = factor->levels->len > 1 && may_lead;
    for (guint i = 0; i < grid->factors->len; i++) {
        Factor *other = grid->factors->pdata[i];
        if (memcmp(other->level_of, factor->level_of, grid->columns->len * sizeof(size_t)) == 0) {
            g_ptr_array_add(other->followers, (void *)name);
            is_new = FALSE;
        }
    }
    if (is_new)
        g_ptr_array_add(grid->factors, factor);
    else
        factor_free(factor);
}

static gboolean is_complete(const Grid *grid)
{
    double mixtures = 1;
    for (guint i = 0; i < grid->factors->len; i++)
        mixtures *= ((const Factor *)grid->factors->pdata[i])->levels->len;
    if (mixtures != grid->columns->len)
        return FALSE;
    g_autofree gboolean *is_taken = g_new0(gboolean, grid->columns->len);
    for (guint index = 0; index < grid->columns->len; index++) {
        size_t mixture = 0;
        for (guint i = 0; i < grid->factors->len; i++) {
            const Factor *factor = grid->factors->pdata[i];
            mixture = mixture * factor->levels->len + factor->level_of[index];
        }
        if (is_taken[mixture])
            return FALSE;
        is_taken[mixture] = TRUE;
    }
    return TRUE;
}

/* Sections that differ in one way and have no list are plain rivals, which the ranking covers. */
static gboolean find_factors(Grid *grid, const Contest *contest)
{
    const GArray *settings = recipe_at(contest, grid, 0)->settings;
    guint listed = 0;
    for (int pass = 0; pass < 2; pass++) {
        listed = grid->factors->len;
        for (guint i = 0; i < settings->len; i++) {
            const char *name = g_array_index(settings, Setting, i).name;
            if (any_recipe(contest, grid, name, is_given) &&
                any_recipe(contest, grid, name, is_listed) == (pass == 0))
                add_setting(grid, contest, name, pass == 0 || grid->section == NULL);
        }
    }
    return (listed > 0 || grid->factors->len > 1) && is_complete(grid);
}

static const char *section_at(const Contest *contest, size_t column)
{
    return ((const Configuration *)contest->entrants->pdata[column])->section;
}

static void try_grid(GPtrArray *grids, const Contest *contest, size_t first, size_t end)
{
    g_autoptr(Grid) grid = g_new(Grid, 1);
    *grid = (Grid){end - first < contest->count ? section_at(contest, first) : NULL,
                   g_array_new(FALSE, FALSE, sizeof(size_t)),
                   g_ptr_array_new_with_free_func(factor_free)};
    for (size_t column = first; column < end; column++)
        g_array_append_val(grid->columns, column);
    if (end - first > 1 && find_factors(grid, contest))
        g_ptr_array_add(grids, g_steal_pointer(&grid));
}

GPtrArray *grids_of(const Contest *contest)
{
    GPtrArray *grids = g_ptr_array_new_with_free_func((GDestroyNotify)grid_free);
    if (contest->count < 2 || contest->main->block_count == 0)
        return grids;
    try_grid(grids, contest, 0, contest->count);
    gboolean is_whole = grids->len > 0;
    for (size_t first = 0, end; !is_whole && first < contest->count; first = end) {
        end = first + 1;
        while (end < contest->count && section_at(contest, end) == section_at(contest, first))
            end++;
        if (end - first < contest->count)
            try_grid(grids, contest, first, end);
    }
    return grids;
}
