#include "store/packing.h"

#include "store/histogram.h"
#include "store/pictures.h"

#include <math.h>

G_STATIC_ASSERT(sizeof(GraspImprovement) == 24);

GVariant *pack_text(const char *text)
{
    return g_variant_new_take_string(g_utf8_make_valid(text ? text : "", -1));
}

GVariant *pack_bounds(const GraspBounds *bounds)
{
    static const GraspBounds none = {.lower = NAN, .upper = NAN, .seconds = NAN};
    bounds = bounds ? bounds : &none;
    return g_variant_new("(dd@sbd@s@sbb)", bounds->lower, bounds->upper, pack_text(bounds->method),
                         bounds->proven, bounds->seconds, pack_text(bounds->lower_method),
                         pack_text(bounds->upper_method), bounds->lower_proven,
                         bounds->upper_proven);
}

GraspBounds unpack_bounds(GVariant *packed)
{
    GraspBounds bounds;
    g_variant_get(packed, "(dd&sbd&s&sbb)", &bounds.lower, &bounds.upper, &bounds.method,
                  &bounds.proven, &bounds.seconds, &bounds.lower_method, &bounds.upper_method,
                  &bounds.lower_proven, &bounds.upper_proven);
    return bounds;
}

static void add_gate(GVariantBuilder *gates, const char *name, const GraspGate *gate)
{
    if (!gate || gate->seen == 0)
        return;
    int first;
    g_autofree char *counts = histogram_write(gate->histogram, &first);
    g_variant_builder_add(gates, PACKED_GATE, name, gate->seen, gate->discarded, gate->limit,
                          gate->mean, gate->deviation, gate->minimum, gate->maximum,
                          gate->correlation, first, counts);
}

static GVariant *pack_gates(const GraspResult *result)
{
    GVariantBuilder gates;
    g_variant_builder_init(&gates, G_VARIANT_TYPE("a" PACKED_GATE));
    add_gate(&gates, "initial", result->initial_gate);
    add_gate(&gates, "search", result->search_gate);
    return g_variant_builder_end(&gates);
}

static GVariant *pack_counters(const GraspProblem *problem, const GraspResult *result)
{
    GVariantBuilder counters;
    g_variant_builder_init(&counters, G_VARIANT_TYPE("a(st)"));
    for (size_t i = 0; result->counters && problem->counters && problem->counters[i].name; i++)
        g_variant_builder_add(&counters, "(@st)", pack_text(problem->counters[i].name),
                              result->counters[i]);
    return g_variant_builder_end(&counters);
}

static GVariant *pack_figures(const GraspResult *result)
{
    g_autofree char *warnings = result->warnings ? g_strjoinv("\n", result->warnings) : NULL;
    return g_variant_new("(tttdds@sddd@s)", result->iterations, result->discarded, result->moves,
                         result->seconds, result->seconds_to_best, grasp_stop_name(result->stop),
                         pack_text(result->kernel), result->certified_gap, result->start_cost,
                         result->initial_gate ? result->initial_gate->mean : NAN,
                         pack_text(warnings));
}

GVariant *pack_result(const GraspInstance *instance, const GraspResult *result, double cpu_seconds)
{
    GVariant *children[] = {
        [PACKED_COST] = g_variant_new_double(result->cost),
        [PACKED_SOLUTION] =
            g_variant_new_take_string(grasp_instance_format_solution(instance, result->solution)),
        [PACKED_FIGURES] = pack_figures(result),
        [PACKED_RUN_BOUNDS] = pack_bounds(result->bounds),
        [PACKED_TRACE] = g_variant_new_fixed_array(G_VARIANT_TYPE("(dtd)"), result->trace,
                                                   result->trace_length, sizeof *result->trace),
        [PACKED_GATES] = pack_gates(result),
        [PACKED_COUNTERS] = pack_counters(grasp_instance_problem(instance), result),
        [PACKED_CPU_SECONDS] = g_variant_new_double(cpu_seconds),
        [PACKED_THREADS_USED] = g_variant_new_int32(result->threads_used),
    };
    return g_variant_new_tuple(children, G_N_ELEMENTS(children));
}

double packed_cost(GVariant *result)
{
    double cost;
    g_variant_get_child(result, PACKED_COST, "d", &cost);
    return cost;
}

static GVariant *pack_table(const GraspTable *table)
{
    GVariantBuilder cells;
    g_variant_builder_init(&cells, G_VARIANT_TYPE("a(msd)"));
    for (size_t i = 0; i < table->column_count; i++)
        g_variant_builder_add(&cells, "(m@sd)", pack_text(table->headings[i]), 0.0);
    for (size_t i = 0; i < table->row_count * table->column_count; i++) {
        const GraspCell *cell = &table->cells[i];
        g_variant_builder_add(&cells, "(m@sd)", cell->text ? pack_text(cell->text) : NULL,
                              cell->number);
    }
    return g_variant_new("(@sia(msd))", pack_text(table->title), (int)table->column_count, &cells);
}

GVariant *pack_description(const GraspInstance *instance, const int32_t *solution,
                           const GraspSettings *settings)
{
    g_autoptr(GraspDescription) description =
        grasp_instance_describe_run(instance, solution, settings);
    GVariantBuilder tables, points;
    g_variant_builder_init(&tables, G_VARIANT_TYPE("a" PACKED_TABLE));
    g_variant_builder_init(&points, G_VARIANT_TYPE("a(sdd)"));
    const GraspTable *table;
    for (size_t i = 0; (table = grasp_description_table(description, i)) != NULL; i++)
        if (table->column_count > 0)
            g_variant_builder_add_value(&tables, pack_table(table));
    const GraspPoint *point;
    for (size_t i = 0; (point = grasp_description_point(description, i)) != NULL; i++)
        g_variant_builder_add(&points, "(@sdd)", pack_text(point->label), point->x, point->y);
    return g_variant_new("(a" PACKED_TABLE "a(sdd)*)", &tables, &points,
                         pack_pictures(description));
}
