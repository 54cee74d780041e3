#include "report/text/json.h"

#include "common/json.h"
#include "report/prose/prose.h"

#include <math.h>

static const char *question_of(const Finding *finding)
{
    static const char *const names[] = {
        [QUESTION_QUALITY] = "quality", [QUESTION_TARGET] = "target", [QUESTION_SPEED] = "speed"};
    return names[finding->contest->question];
}

static const char *winner_of(const Finding *finding)
{
    return finding->winner != NULL ? finding->winner->configuration->label : NULL;
}

/* Problems are never pooled: only what holds for each of them holds for all. */
static const char *common_to(const GPtrArray *findings, const char *(*text_of)(const Finding *))
{
    const char *text = text_of(findings->pdata[0]);
    for (guint i = 1; i < findings->len; i++)
        if (g_strcmp0(text, text_of(findings->pdata[i])) != 0)
            return NULL;
    return text;
}

static void add_factor(GString *json, const Contest *contest, const Grid *grid,
                       const Effect *effect)
{
    json_begin_object(json, NULL);
    json_add_text(json, "name", effect->factor->name);
    json_add_text(json, "best", effect_level(effect, effect->best));
    json_add_boolean(json, "clear", effect_is_clear(effect));
    json_add_number(json, "effect", contest_shown(contest, effect->size));
    json_add_number(json, "p", effect->test.adjusted_p);
    json_add_text(json, "problem", contest->problem);
    json_add_text(json, "section", grid->section);
    json_end_object(json);
}

static void add_factors(GString *json, const Finding *finding)
{
    for (guint i = 0; i < finding->effects->len; i++) {
        const Effects *effects = finding->effects->pdata[i];
        for (guint j = 0; j < effects->effects->len; j++)
            add_factor(json, finding->contest, effects->grid,
                       &g_array_index(effects->effects, Effect, j));
    }
}

static void add_standing(GString *json, const Finding *finding, const Standing *standing)
{
    const Contest *contest = finding->contest;
    json_begin_object(json, NULL);
    json_add_text(json, "config", standing->configuration->label);
    json_add_count(json, "rank", standing->place);
    json_add_number(json, "value",
                    contest_has_values(contest) ? contest_shown(contest, standing->value) : NAN);
    json_add_number(json, "hit_rate", (double)standing->hits / (double)standing->runs);
    json_add_number(json, "p",
                    standing == contest->standings ? NAN
                                                   : finding_pair(finding, standing).adjusted_p);
    json_end_object(json);
}

static void add_outsider(GString *json, const Outsider *outsider)
{
    json_begin_object(json, NULL);
    json_add_text(json, "name", outsider->external->name);
    json_add_count(json, "instances", outsider->pair.count);
    json_add_number(json, "value", outsider->score);
    json_add_number(json, "p", outsider->pair.adjusted_p);
    json_end_object(json);
}

/* Takes `texts`. */
static void add_texts(GString *json, const char *name, GPtrArray *texts)
{
    g_ptr_array_add(texts, NULL);
    json_add_texts(json, name, (const char *const *)texts->pdata);
    g_ptr_array_unref(texts);
}

static void add_finding(GString *json, const Finding *finding)
{
    const Contest *contest = finding->contest;
    json_begin_object(json, NULL);
    json_add_text(json, "problem", contest->problem);
    json_add_text(json, "question", question_of(finding));
    json_add_text(json, "winner", winner_of(finding));
    json_add_count(json, "instances", contest->compared->len);
    json_add_text(json, "baseline",
                  contest->baseline != NOBODY ? contest_label(contest, contest->baseline) : NULL);
    json_add_text(json, "measure", prose_measure_heading(contest));
    json_begin_array(json, "ranking");
    for (size_t i = 0; i < contest->count; i++)
        add_standing(json, finding, &contest->standings[i]);
    json_end_array(json);
    json_begin_array(json, "external");
    for (guint i = 0; i < finding->outsiders->len; i++)
        add_outsider(json, &g_array_index(finding->outsiders, Outsider, i));
    json_end_array(json);
    add_texts(json, "sentences", prose_finding(finding));
    json_end_object(json);
}

char *json_of_analysis(const Analysis *analysis, const char *workbook)
{
    const GPtrArray *findings = analysis->findings;
    GString *json = g_string_new(NULL);
    json_begin_object(json, NULL);
    json_add_text(json, "question", common_to(findings, question_of));
    json_add_text(json, "winner", common_to(findings, winner_of));
    json_begin_array(json, "factors");
    for (guint i = 0; i < findings->len; i++)
        add_factors(json, findings->pdata[i]);
    json_end_array(json);
    json_begin_array(json, "findings");
    for (guint i = 0; i < findings->len; i++)
        add_finding(json, findings->pdata[i]);
    json_end_array(json);
    add_texts(json, "warnings", prose_warnings(analysis));
    json_add_text(json, "workbook", workbook);
    json_end_object(json);
    return g_string_free(json, FALSE);
}
