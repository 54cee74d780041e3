/* Says what was run. */
#include "report/prose/prose.h"

#include <math.h>
#include <string.h>

static void append_problems(GString *text, const Study *study)
{
    g_autoptr(GPtrArray) problems = list_new();
    for (guint i = 0; i < study->instances->len; i++) {
        const Instance *instance = study->instances->pdata[i];
        g_autofree char *problem = g_strdup_printf("%s (%s is better)", instance->problem,
                                                   instance->sense > 0 ? "lower" : "higher");
        if (!g_ptr_array_find_with_equal_func(problems, problem, g_str_equal, NULL))
            g_ptr_array_add(problems, g_steal_pointer(&problem));
    }
    g_autofree char *joined = list_join(problems, 4);
    g_string_append_printf(text, " of %s", joined);
}

static void append_sizes(GString *text, const Study *study)
{
    size_t least = G_MAXSIZE, most = 0;
    for (guint i = 0; i < study->instances->len; i++) {
        size_t size = ((const Instance *)study->instances->pdata[i])->size;
        least = MIN(least, size);
        most = MAX(most, size);
    }
    g_string_append_printf(text, ", of size %s", words_exact((double)least).text);
    if (most > least)
        g_string_append_printf(text, " to %s", words_exact((double)most).text);
}

static void add_stop_rule(GPtrArray *rules, const char *name, const char *value)
{
    char *end;
    double number = g_ascii_strtod(value, &end);
    Words exact = words_exact(number);
    const char *amount = *end == '\0' ? exact.text : value;
    if (strcmp(name, "time") == 0)
        list_add(rules, "after %s%s", amount, *end == '\0' ? " s" : "");
    else if (strcmp(name, "target") == 0)
        list_add(rules, "at its target (%s)", amount);
    else
        list_add(rules, "after %s iteration%s%s", amount, strcmp(amount, "1") == 0 ? "" : "s",
                 strcmp(name, "stall") == 0 ? " without a new best" : "");
}

static const char *const rule_names[] = {"iterations", "time", "stall", "target"};

char *prose_stop_rules(const Group *group)
{
    g_autoptr(GPtrArray) rules = list_new();
    for (size_t i = 0; i < G_N_ELEMENTS(rule_names); i++)
        if (recipe_value(group->recipe, rule_names[i]) != NULL)
            add_stop_rule(rules, rule_names[i], recipe_value(group->recipe, rule_names[i]));
    /* Without any rule, a run gets a default time. */
    if (recipe_value(group->recipe, "time") == NULL && !isnan(group->time_limit))
        list_add(rules, "after %s s", words_exact(group->time_limit).text);
    g_ptr_array_add(rules, NULL);
    return g_strjoinv(" or ", (char **)rules->pdata);
}

static void append_stop_rules(GString *text, const Study *study)
{
    for (size_t i = 0; i < G_N_ELEMENTS(rule_names); i++) {
        if (study_setting_varies(study, rule_names[i])) {
            g_string_append(text, " The runs did not all have the same stop rules: see Setup.");
            return;
        }
    }
    g_autofree char *rules = prose_stop_rules(study->groups->pdata[0]);
    if (*rules != '\0')
        g_string_append_printf(text, " A run stops %s.", rules);
}

static void append_request(GString *text, const Study *study)
{
    if (study->asked_target != NULL)
        g_string_append_printf(
            text,
            " The target here (%s) was chosen after the runs, and is timed from their traces.",
            study->asked_target);
    g_autoptr(GPtrArray) left_out = list_new();
    if (study->unpicked_instances->len > 0)
        list_add(left_out, "%s", words_count(study->unpicked_instances->len, "instance").text);
    if (study->unpicked_configurations->len > 0)
        list_add(left_out, "%s",
                 words_count(study->unpicked_configurations->len, "configuration").text);
    g_autofree char *joined = list_join(left_out, 2);
    if (left_out->len > 0)
        g_string_append_printf(text, " This is a subset, which leaves out %s of the experiment.",
                               joined);
}

char *prose_scope(const Study *study)
{
    size_t repetitions = 0;
    for (guint i = 0; i < study->groups->len; i++)
        repetitions = MAX(repetitions, ((const Group *)study->groups->pdata[i])->run_count);
    GString *text = g_string_new(words_count(study->configurations->len, "configuration").text);
    if (study->instances->len == 1)
        g_string_append_printf(text, " on the instance %s",
                               ((const Instance *)study->instances->pdata[0])->name);
    else
        g_string_append_printf(text, " on %s", words_count(study->instances->len, "instance").text);
    append_problems(text, study);
    append_sizes(text, study);
    gboolean is_even = repetitions * study->groups->len == study->runs->len;
    g_string_append_printf(text, ", with %s%s each: ", is_even ? "" : "up to ",
                           words_count(repetitions, "repetition").text);
    if (study->done < study->runs->len)
        g_string_append_printf(text, "%s of ", words_exact((double)study->done).text);
    g_string_append_printf(text, "%s%s.", words_count(study->runs->len, "run").text,
                           study->done < study->runs->len ? " finished" : "");
    append_stop_rules(text, study);
    append_request(text, study);
    return g_string_free(text, FALSE);
}
