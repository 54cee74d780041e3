#include "read/rules.h"

#include <string.h>

static gboolean allows_any(const uint8_t *row, size_t n)
{
    return memchr(row, 0, n) != NULL;
}

/* `cell` is one location, or a list of them. */
static char *mark_locations(const GraspNames *locations, const char *cell, uint8_t *named)
{
    g_auto(GStrv) items = grasp_ini_split(cell, ",;");
    const char *const whole[] = {cell, NULL};
    gboolean is_one = !items[0] || grasp_names_find(locations, cell) >= 0;
    for (const char *const *name = is_one ? whole : (const char *const *)items; *name; name++) {
        int32_t location = grasp_names_find(locations, *name);
        if (location < 0)
            return grasp_names_explain(locations, *name, "location");
        named[location] = 1;
    }
    return NULL;
}

/* A facility that is fixed to several locations may take any one of them. */
char *qap_apply_rule(QapDraft *draft, const QapRule *rule, gboolean *in_cell)
{
    const QapLayout *layout = draft->layout;
    size_t n = (size_t)draft->n;
    int32_t facility = grasp_names_find(layout->facilities, rule->facility);
    *in_cell = facility >= 0;
    if (facility < 0)
        return grasp_names_explain(layout->facilities, rule->facility, "facility");
    g_autofree uint8_t *named = g_new0(uint8_t, (size_t)grasp_names_count(layout->locations));
    for (const char *const *cell = rule->cells; *cell; cell++) {
        char *cause = mark_locations(layout->locations, *cell, named);
        if (cause)
            return cause;
    }
    if (!rule->cells[0] || draft->load->error ||
        !qap_may_have_matrices(draft, "fixed or forbidden placements") ||
        (!draft->forbidden && !(draft->forbidden = qap_new_matrix(draft, 1))))
        return NULL;
    uint8_t *row = draft->forbidden + (size_t)facility * n;
    for (size_t seat = 0; seat < n; seat++)
        row[seat] |= named[layout->location_of[seat]] != rule->fixed;
    if (allows_any(row, n))
        return NULL;
    return g_strdup_printf(
        "with the fixed and forbidden placements before it, this leaves '%s' no location",
        rule->facility);
}

/* Nobody else can have the only location of a facility, and a search is spared finding that out. */
static void reserve_locations(uint8_t *forbidden, size_t n)
{
    for (size_t facility = 0; facility < n; facility++) {
        const uint8_t *row = forbidden + facility * n;
        size_t only = (size_t)((const uint8_t *)memchr(row, 0, n) - row);
        if (allows_any(row + only + 1, n - only - 1))
            continue;
        for (size_t other = 0; other < n; other++)
            forbidden[other * n + only] = other != facility;
    }
}

gboolean qap_check_rules(QapDraft *draft)
{
    if (!draft->forbidden)
        return TRUE;
    g_autofree int32_t *place = g_new(int32_t, (size_t)draft->n);
    for (int32_t i = 0; i < draft->n; i++)
        place[i] = i;
    int32_t homeless = qap_match(draft->n, draft->forbidden, place);
    if (homeless < 0) {
        reserve_locations(draft->forbidden, (size_t)draft->n);
        return TRUE;
    }
    return qap_refuse(draft, draft->name,
                      "no layout keeps all the fixed and forbidden placements: every location that "
                      "'%s' may take is needed by another facility",
                      grasp_names_at(draft->layout->facilities, homeless));
}
