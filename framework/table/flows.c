/* Flows, unit costs and closeness ratings, to one weight for each pair. */
#include "core/load.h"
#include "table/filling.h"
#include "table/listed.h"
#include "table/market.h"
#include "table/open.h"
#include "table/square_form.h"
#include "table/traffic.h"

#include <grasp/error.h>

#define FLOW_TITLES "flows|flow|fromto|fromtochart|flowmatrix|materialflows|materialflow|trips"
#define CLOSENESS_TITLES "closeness|closenesschart|ratings|relationships|relchart|rel"
#define UNIT_COST_TITLES "unitcosts|unitcost|handlingcosts|handlingcost"

/* A table, and where each of its names stands in the result. */
typedef struct {
    GraspSheet *sheet; /* or NULL */
    Square square;     /* without names if there is no table */
    int32_t *index;
} Part;

static void part_clear(Part *part)
{
    grasp_sheet_free(part->sheet);
    square_clear(&part->square);
    g_free(part->index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Part, part_clear)

static size_t count_of(const Part *part)
{
    return part->square.names ? (size_t)grasp_names_count(part->square.names) : 0;
}

static gboolean read_part(Part *part, const SquareRequest *request, const GraspNames *known)
{
    if (!part->sheet)
        return TRUE;
    if (!part->sheet->csv)
        return market_read_flows(part->sheet, &part->square);
    sheet_learn_names(part->sheet, known, NULL);
    return square_read(part->sheet, request, &part->square);
}

static gboolean read_flows(Part *flows, const GraspSettings *settings, SquareRequest request,
                           const GraspNames *known)
{
    const char *path = grasp_settings_text(settings, "flows");
    const char *prices = grasp_settings_text(settings, "unit-costs");
    request.prices = path && g_strcmp0(path, prices) == 0 ? COLUMN_NEEDED
                     : !path && !prices                   ? COLUMN_TAKEN
                                                          : COLUMN_LEFT;
    request.may_be_empty = !path;
    if (!read_part(flows, &request, known))
        return FALSE;
    if (flows->square.names && flows->square.from_list && !known)
        traffic_note_look_alikes(flows->sheet, flows->square.names);
    if (flows->square.names && !flows->square.rated)
        traffic_mirror(flows->sheet, settings, &flows->square);
    return TRUE;
}

/* A column of ratings beside the flows counts in a workbook that is a whole instance. */
static gboolean read_closeness(Part *closeness, const Part *flows, const GraspSettings *settings,
                               SquareRequest request, const GraspNames *known)
{
    request.measure = MEASURE_RATING;
    request.may_be_empty = TRUE;
    if (!read_part(closeness, &request, known))
        return FALSE;
    if (closeness->square.names || !flows->square.has_ratings)
        return TRUE;
    if (grasp_settings_text(settings, "flows")) {
        grasp_sheet_note(flows->sheet, "its ratings are not used; give it as closeness too, to "
                                       "weigh them against the flows");
        return TRUE;
    }
    grasp_sheet_free(closeness->sheet);
    closeness->sheet = grasp_sheet_read(flows->sheet->load, flows->sheet->text);
    return closeness->sheet && read_part(closeness, &request, known);
}

/* A table without labels follows the order of the names that there are. */
static gboolean place_names(Part *part, GraspNames *names, gboolean may_add)
{
    const GraspNames *own = part->square.names;
    int32_t count = (int32_t)count_of(part);
    int32_t before = grasp_names_count(names);
    gboolean by_order = count > 0 && count == before && !part->square.from_list &&
                        grasp_names_are_numbered(own) && grasp_names_find(names, "1") < 0;
    if (by_order)
        grasp_sheet_note(part->sheet,
                         "without labels, it follows the order of the names ('%s' first)",
                         grasp_names_at(names, 0));
    part->index = g_new(int32_t, (size_t)count + 1);
    for (int32_t i = 0; i < count; i++) {
        const char *name = grasp_names_at(own, i);
        part->index[i] = by_order  ? i
                         : may_add ? grasp_names_add(names, name)
                                   : grasp_names_find(names, name);
        if (part->index[i] < 0) {
            g_autofree char *cause = grasp_names_explain(names, name, "facility");
            return sheet_fail(part->sheet, GRASP_NOWHERE, "%s", cause);
        }
    }
    if (before > 0 && grasp_names_count(names) > before)
        sheet_warn(part->sheet,
                   "%d of its names, such as '%s', have no flows, and are read as "
                   "further facilities",
                   grasp_names_count(names) - before, grasp_names_at(names, before));
    return TRUE;
}

/* A rating belongs to a pair, and counts both ways. */
static gboolean mirror_ratings(Part *part)
{
    size_t n = count_of(part);
    const double *entries = part->square.entries;
    gboolean half_filled = n > 0 && filling_is_one_sided(filling_survey(&part->square));
    if (n > 0)
        filling_mirror(&part->square, half_filled && !part->square.rated);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < i; j++)
            if (entries[i * n + j] != entries[j * n + i] && !isnan(entries[i * n + j]))
                return sheet_fail(part->sheet, GRASP_NOWHERE,
                                  "'%s' and '%s' have one rating one way and another the other; "
                                  "a pair has one, so keep one",
                                  grasp_names_at(part->square.names, (int32_t)j),
                                  grasp_names_at(part->square.names, (int32_t)i));
    return TRUE;
}

static void add_part(const Part *part, double weight, double *entries, size_t n)
{
    size_t count = count_of(part);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            double entry = part->square.entries[i * count + j];
            double *sum = &entries[(size_t)part->index[i] * n + (size_t)part->index[j]];
            if (!isnan(entry) && (*sum != 0 || weight != 1))
                *sum = square_tidy(*sum + weight * entry);
            else if (!isnan(entry))
                *sum = entry;
        }
    }
}

/* A cost that is given one way holds both ways. */
static void apply_prices(Part *prices, double *entries, size_t n)
{
    size_t count = count_of(prices);
    size_t unpriced = 0;
    for (size_t i = 0; i < n * n; i++)
        unpriced += entries[i] != 0;
    filling_mirror(&prices->square, filling_is_one_sided(filling_survey(&prices->square)));
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            double price = prices->square.entries[i * count + j];
            double *flow = &entries[(size_t)prices->index[i] * n + (size_t)prices->index[j]];
            if (*flow != 0 && !isnan(price)) {
                *flow = square_tidy(*flow * price);
                unpriced--;
            }
        }
    }
    if (unpriced > 0)
        grasp_sheet_note(prices->sheet, "flows without a unit cost (%zu) are read as costing 1",
                         unpriced);
}

/* A table that is named for two parts needs a column for each. */
static gboolean differs_from_flows(const Part *part, const Part *flows, const char *heading)
{
    size_t n = count_of(part);
    if (n == 0 || n != count_of(flows) ||
        !g_str_equal(grasp_text_name(part->sheet->text), grasp_text_name(flows->sheet->text)))
        return TRUE;
    for (size_t i = 0; i < n * n; i++)
        if (!isnan(part->square.entries[i]) && part->square.entries[i] != flows->square.entries[i])
            return TRUE;
    return sheet_fail(
        part->sheet, GRASP_NOWHERE,
        "the same entries would count twice; give a list the columns 'amount' and '%s'", heading);
}

static GraspNames *copy_names(const GraspNames *names)
{
    int32_t count = names ? grasp_names_count(names) : 0;
    GraspNames *copy = names && grasp_names_are_numbered(names) ? grasp_names_new_numbered(count)
                                                                : grasp_names_new();
    for (int32_t i = 0; i < count; i++)
        grasp_names_add(copy, grasp_names_at(names, i));
    return copy;
}

/* The flows of a large instance are taken as they are, and never held twice. */
static double *start_entries(Part *flows, const GraspSheet *sheet, size_t n, gboolean in_place)
{
    double *entries =
        in_place ? g_steal_pointer(&flows->square.entries) : sheet_new_entries(sheet, n, n);
    for (size_t i = 0; entries && i < n * n; i++)
        entries[i] = isnan(entries[i]) ? 0 : entries[i];
    return entries;
}

static GraspMatrix *combine(Part *flows, Part *prices, Part *closeness, double weight,
                            const GraspNames *known)
{
    g_autoptr(GraspMatrix) result = g_new0(GraspMatrix, 1);
    const Part *first = count_of(flows) > 0 ? flows : closeness;
    result->names = copy_names(known ? known : first->square.names);
    gboolean rated = flows->square.rated;
    if (!place_names(flows, result->names, !known) ||
        !place_names(closeness, result->names, !known) ||
        !place_names(prices, result->names, FALSE) || !mirror_ratings(closeness) ||
        (rated && !mirror_ratings(flows)))
        return NULL;
    size_t n = (size_t)grasp_names_count(result->names);
    gboolean in_place = !known && !rated && n == count_of(flows);
    if (!(result->entries = start_entries(flows, first->sheet, n, in_place)))
        return NULL;
    if (!in_place)
        add_part(flows, rated ? weight : 1, result->entries, n);
    if (count_of(prices) > 0 && flows->square.priced)
        sheet_fail(prices->sheet, GRASP_NOWHERE, "the flows have unit costs already; keep one");
    else if (count_of(prices) > 0)
        apply_prices(prices, result->entries, n);
    add_part(closeness, weight, result->entries, n);
    for (size_t i = 0; i < n * n; i++)
        if (!isfinite(result->entries[i]))
            sheet_fail(first->sheet, GRASP_NOWHERE, "the flows add up past all limits");
    return grasp_load_failed(first->sheet->load) ? NULL : g_steal_pointer(&result);
}

static GraspMatrix *take_list(Square *square)
{
    GraspMatrix list = {.names = g_steal_pointer(&square->names),
                        .edges = g_steal_pointer(&square->edges),
                        .edge_count = square->edge_count};
    return g_memdup2(&list, sizeof list);
}

static GraspMatrix *load_flows(GraspLoad *load, const GraspSettings *settings,
                               const GraspNames *known, int32_t places, gboolean may_list)
{
    if (grasp_load_failed(load))
        return NULL;
    g_autoptr(Ratings) ratings =
        ratings_new(grasp_settings_text(settings, "closeness-scale"), &load->error);
    const char *path = grasp_settings_text(settings, "flows");
    const char *prices_path = grasp_settings_text(settings, "unit-costs");
    GraspText *text = load_open_titled(load, path, FLOW_TITLES);
    g_auto(Part) flows = {.sheet = market_is(text) ? market_sheet(load, text)
                                                   : sheet_from_file(load, text, !path)};
    g_auto(Part)
        closeness = {.sheet = grasp_sheet_open(load, grasp_settings_text(settings, "closeness"),
                                               CLOSENESS_TITLES)};
    g_auto(Part) prices = {0};
    if (flows.sheet && may_list)
        grasp_sheet_allow_many(flows.sheet);
    SquareRequest request = {
        .measure = MEASURE_FLOW, .places = known ? 0 : places, .ratings = ratings};
    if (grasp_load_failed(load) || !read_flows(&flows, settings, request, known) ||
        !read_closeness(&closeness, &flows, settings, request, known))
        return NULL;
    if (!(flows.square.priced && prices_path))
        prices.sheet = grasp_sheet_open(load, prices_path, UNIT_COST_TITLES);
    request = (SquareRequest){.measure = MEASURE_UNIT_COST, .may_be_empty = TRUE};
    if (grasp_load_failed(load) || !read_part(&prices, &request, flows.square.names))
        return NULL;
    if (count_of(&flows) + count_of(&closeness) == 0) {
        g_set_error(&load->error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: no flows are given; name their table with 'flows', or fill a sheet Flows",
                    load->text ? grasp_text_name(load->text) : "the instance");
        return NULL;
    }
    if (may_list && flows.square.edges && count_of(&prices) + count_of(&closeness) == 0)
        return take_list(&flows.square);
    if (!listed_to_matrix(flows.sheet, &flows.square) ||
        !differs_from_flows(&prices, &flows, "unit cost") ||
        (!flows.square.has_ratings && !differs_from_flows(&closeness, &flows, "rating")))
        return NULL;
    double weight = grasp_settings_number(settings, "closeness-weight");
    return combine(&flows, &prices, &closeness, isnan(weight) ? 1 : weight, known);
}

GraspMatrix *grasp_load_flows(GraspLoad *load, const GraspSettings *settings,
                              const GraspNames *known, int32_t places)
{
    return load_flows(load, settings, known, places, FALSE);
}

GraspMatrix *grasp_load_many_flows(GraspLoad *load, const GraspSettings *settings, int32_t places)
{
    return load_flows(load, settings, NULL, places, TRUE);
}
