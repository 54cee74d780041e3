/* Reads an instance in whichever form it comes: a file of QAPLIB, or the tables of a layout. */
#include "read/arrays.h"
#include "read/parts.h"
#include "read/rules.h"

#include <math.h>

static void clear_draft(QapDraft *draft)
{
    grasp_settings_free(draft->settings);
    grasp_ini_free(draft->ini);
    grasp_matrix_free(draft->flows);
    space_clear(&draft->space);
    g_free(draft->flow);
    g_free(draft->distance);
    g_free(draft->linear);
    g_free(draft->forbidden);
    qap_layout_free(draft->layout);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QapDraft, clear_draft)

static const char *first_given(const QapDraft *draft, const char *const *settings)
{
    while (*settings && !qap_part(draft, *settings))
        settings++;
    return *settings;
}

static gboolean read_plan(QapDraft *draft)
{
    g_autoptr(GraspSheet) sheet = qap_open_part(draft, "coordinates", QAP_LOCATION_TITLES);
    return sheet ? qap_read_points(draft, sheet) : !grasp_load_failed(draft->load);
}

/* One table in the place of the instance is a likely slip, and counts of numbers would not help. */
static gboolean read_matrices(QapDraft *draft, GraspText *text)
{
    const char *extra =
        first_given(draft, (const char *[]){"flows", "distances", "closeness", "unit-costs",
                                            "capacities", "graph", "match", "mesh", "hierarchy",
                                            "level-distances", "directed", NULL});
    if (extra)
        return qap_refuse(draft, draft->name,
                          "this file has flows and distances of its own; give either it, or --%s "
                          "with the other tables of a layout",
                          extra);
    if (draft->load->arrays ? qap_read_arrays(draft) : qap_read_qaplib(draft, text))
        return read_plan(draft);
    g_autofree char *name = g_ascii_strdown(draft->name, -1);
    g_autoptr(GError) error = NULL;
    if ((g_str_has_suffix(name, ".csv") || g_str_has_suffix(name, ".tsv")) &&
        !grasp_text_finish(text, &error)) {
        grasp_text_rewind(text);
        g_set_error(&draft->load->error, GRASP_ERROR, error->code,
                    "%s (give a table with --flows or --distances)", error->message);
    }
    return FALSE;
}

/* Of settings that stand for one part, only one may be given. */
static gboolean has_one_of(QapDraft *draft, const char *const *settings, const char *const *rivals)
{
    const char *given = first_given(draft, settings);
    for (; given && *rivals; rivals++)
        if (!g_str_equal(*rivals, given) && qap_part(draft, *rivals))
            return qap_refuse(draft, draft->name, "%s and %s do not go together; give one of them",
                              given, *rivals);
    return TRUE;
}

static gboolean needs(QapDraft *draft, const char *setting, const char *other, gboolean is_there)
{
    return is_there || !qap_part(draft, setting) ||
           qap_refuse(draft, draft->name, "%s goes with %s; give that too, or leave it out",
                      setting, other);
}

static gboolean read_tables(QapDraft *draft)
{
    static const char *const places[] = {"match",     "mesh",        "hierarchy",
                                         "distances", "coordinates", NULL};
    gboolean has_graph = draft->graph_text || qap_part(draft, "graph");
    const char *tables =
        first_given(draft, (const char *[]){"flows", "closeness", "unit-costs", NULL});
    if (has_graph && (tables || (draft->graph_text && qap_part(draft, "graph"))))
        return qap_refuse(draft, draft->name, "the graph has the flows already; leave out %s",
                          tables ? tables : "graph");
    return has_one_of(draft, (const char *[]){"match", "mesh", "hierarchy", NULL}, places) &&
           has_one_of(draft, (const char *[]){"match", NULL},
                      (const char *[]){"capacities", NULL}) &&
           needs(draft, "level-distances", "hierarchy", qap_part(draft, "hierarchy") != NULL) &&
           needs(draft, "directed", "a graph", has_graph || qap_part(draft, "match")) &&
           qap_read_locations_and_flows(draft);
}

static gboolean read_draft(QapDraft *draft)
{
    GraspText *text = draft->load->text;
    if (!text) {
        const char *first =
            first_given(draft, (const char *[]){"flows", "closeness", "graph", NULL});
        draft->name = first ? qap_part(draft, first) : "qap";
        if (!first)
            return qap_refuse(draft, draft->name,
                              "no flows are given; name their table with 'flows'");
        return read_tables(draft);
    }
    draft->name = grasp_text_name(text);
    if (grasp_load_is_workbook(draft->load))
        return read_tables(draft);
    if (qap_is_instance_file(text))
        return qap_read_instance_file(draft) && read_tables(draft);
    if (!draft->load->arrays &&
        first_given(draft, (const char *[]){"match", "mesh", "hierarchy", NULL})) {
        draft->graph_text = text;
        return read_tables(draft);
    }
    return read_matrices(draft, text);
}

static gboolean read_optional_parts(QapDraft *draft)
{
    return qap_read_placement_costs(draft) && qap_read_rule_tables(draft) &&
           qap_read_rule_group(draft, draft->fixed_group, TRUE) &&
           qap_read_rule_group(draft, draft->forbidden_group, FALSE) && qap_check_rules(draft) &&
           qap_read_today(draft);
}

Qap *qap_read(GraspLoad *load)
{
    g_auto(QapDraft) draft = {
        .load = load, .settings = grasp_load_settings(load), .layout = g_new0(QapLayout, 1)};
    if (grasp_load_failed(load) || !read_draft(&draft) || !read_optional_parts(&draft))
        return NULL;
    gboolean is_maximised = grasp_settings_is(draft.settings, "maximize", "on");
    Qap qap = {.sense = is_maximised ? GRASP_MAXIMIZE : GRASP_MINIMIZE};
    double most_moves = grasp_settings_number(draft.settings, "most-moves");
    qap.limits_moves = most_moves < grasp_names_count(draft.layout->facilities);
    qap.most_moves = qap.limits_moves ? (int32_t)most_moves : 0;
    if (!qap_choose_form(&draft, &qap))
        return NULL;
    qap.layout = g_steal_pointer(&draft.layout);
    load->shape.length = draft.n;
    load->shape.sense = qap.sense;
    if (qap.layout->today)
        grasp_load_start(load, qap.layout->today);
    return g_memdup2(&qap, sizeof qap);
}
