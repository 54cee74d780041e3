/* Reads an instance in whichever form it comes: a file of QAPLIB, or the tables of a layout. */
#include "read/arrays.h"
#include "read/parts.h"
#include "read/rules.h"

#include <math.h>

static void clear_draft(QapDraft *draft)
{
    grasp_settings_free(draft->settings);
    grasp_ini_free(draft->ini);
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
    const char *extra = first_given(draft, (const char *[]){"flows", "distances", "closeness",
                                                            "unit-costs", "capacities", NULL});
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

static gboolean read_draft(QapDraft *draft)
{
    GraspText *text = draft->load->text;
    if (!text) {
        const char *first = first_given(draft, (const char *[]){"flows", "closeness", NULL});
        draft->name = first ? qap_part(draft, first) : "qap";
        if (!first)
            return qap_refuse(draft, draft->name,
                              "no flows are given; name their table with 'flows'");
        return qap_read_locations_and_flows(draft);
    }
    draft->name = grasp_text_name(text);
    if (grasp_load_is_workbook(draft->load))
        return qap_read_locations_and_flows(draft);
    if (qap_is_instance_file(text))
        return qap_read_instance_file(draft) && qap_read_locations_and_flows(draft);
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
    double decimals = grasp_settings_number(draft.settings, "decimals");
    Qap qap = {.sense = grasp_settings_is(draft.settings, "maximize", "on") ? GRASP_MAXIMIZE
                                                                            : GRASP_MINIMIZE};
    if (!qap_make_exact(&draft, isnan(decimals) ? -1 : (int)decimals, &qap.matrices))
        return NULL;
    qap.layout = g_steal_pointer(&draft.layout);
    load->shape.length = draft.n;
    load->shape.sense = qap.sense;
    double most_moves = grasp_settings_number(draft.settings, "most-moves");
    qap.limits_moves = most_moves < grasp_names_count(qap.layout->facilities);
    qap.most_moves = qap.limits_moves ? (int32_t)most_moves : 0;
    if (qap.layout->today)
        grasp_load_start(load, qap.layout->today);
    return g_memdup2(&qap, sizeof qap);
}
