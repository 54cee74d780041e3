#include "experiment/formula.h"

#include "common/entries.h"
#include "common/messages.h"
#include "experiment/arithmetic.h"

#include <math.h>
#include <string.h>

typedef struct {
    const GraspSetting *row;
    const GraspSettings *settings;
    const GArray *waiting;     /* the formulas without a value yet; may be NULL */
    const FormulaInput *input; /* may be NULL */
    gboolean must_wait, has_variable;
} Scope;

gboolean formula_is_numeric(const GraspSetting *row)
{
    return row->type == GRASP_SETTING_INTEGER || row->type == GRASP_SETTING_NUMBER ||
           row->type == GRASP_SETTING_DURATION;
}

char *formula_format(const GraspSetting *row, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (row->type == GRASP_SETTING_INTEGER)
        number = round(number);
    return g_strdup(g_ascii_formatd(digits, sizeof digits,
                                    number == round(number) ? "%.17g" : "%.12g", number));
}

static const GraspSetting *use_setting(Scope *scope, const char *name)
{
    const GraspSetting *row = grasp_settings_find(scope->settings, name, NULL);
    if (!row || row->type == GRASP_SETTING_SEED)
        return NULL;
    scope->has_variable = TRUE;
    for (guint i = 0; scope->waiting && i < scope->waiting->len; i++)
        scope->must_wait |= g_str_equal(g_array_index(scope->waiting, Formula, i).name, row->name);
    return row;
}

static gboolean look_up(const char *name, double *value, void *data)
{
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"us", 1e-6}, {"ms", 1e-3}, {"s", 1}, {"min", 60}, {"h", 3600}};
    Scope *scope = data;
    if (g_ascii_strcasecmp(name, "n") == 0) {
        scope->has_variable = TRUE;
        scope->must_wait |= !scope->input;
        *value = scope->input ? (double)entries_count(scope->input->shape) : NAN;
        return TRUE;
    }
    for (size_t i = 0; scope->row->type == GRASP_SETTING_DURATION && i < G_N_ELEMENTS(units); i++)
        if (g_ascii_strcasecmp(name, units[i].name) == 0) {
            *value = units[i].seconds;
            return TRUE;
        }
    *value = grasp_settings_number(scope->settings, name);
    return use_setting(scope, name) != NULL;
}

static gboolean is_target(const char *text, const GraspSetting *row, double *percent)
{
    return g_str_equal(row->name, "target") && best_known_target_parse(text, percent);
}

gboolean formula_is_valid(const char *text, const GraspSetting *row, const GraspSettings *settings)
{
    Scope scope = {.row = row, .settings = settings};
    double number;
    if (is_target(text, row, &number) || use_setting(&scope, text))
        return TRUE;
    return formula_is_numeric(row) && arithmetic_evaluate(text, look_up, &scope, &number) &&
           scope.has_variable;
}

static char *target_value(Scope *scope, double percent, GError **error)
{
    const FormulaInput *input = scope->input;
    scope->must_wait = !input;
    if (!input)
        return NULL;
    if (isnan(input->best_known)) {
        usage_error(error,
                    "%s has no best-known value to be its target; add it to a table that "
                    "the key best-known names",
                    input->name);
        return NULL;
    }
    char digits[GRASP_NUMBER_SIZE];
    return g_strdup(grasp_format_number(
        digits, best_known_target(input->best_known, percent, input->shape->sense)));
}

/* NULL with an error, or if the formula must wait. */
static char *value_of(const Formula *formula, Scope *scope, GError **error)
{
    double number = NAN;
    if (is_target(formula->text, scope->row, &number))
        return target_value(scope, number, error);
    const GraspSetting *tied = use_setting(scope, formula->text);
    gboolean is_read = tied || arithmetic_evaluate(formula->text, look_up, scope, &number);
    if (scope->must_wait)
        return NULL;
    if (tied && grasp_settings_text(scope->settings, tied->name))
        return g_strdup(grasp_settings_text(scope->settings, tied->name));
    if (is_read && isfinite(number))
        return formula_format(scope->row, number);
    usage_error(error, "%s = %s has no value; give a number to each setting that it follows",
                formula->name, formula->text);
    return NULL;
}

static gboolean set_value(GraspSettings *settings, const Formula *formula, const char *value,
                          const FormulaInput *input, GError **error)
{
    if (grasp_settings_set(settings, formula->name, value, error))
        return TRUE;
    g_prefix_error(error, "%s = %s%s%s: ", formula->name, formula->text, input ? " on " : "",
                   input ? input->name : "");
    return FALSE;
}

gboolean formulas_apply(GArray *formulas, GraspSettings *settings, const FormulaInput *input,
                        int *line, GError **error)
{
    for (guint i = 0; i < formulas->len;) {
        const Formula *formula = &g_array_index(formulas, Formula, i);
        Scope scope = {grasp_settings_find(settings, formula->name, NULL), settings, formulas,
                       .input = input};
        g_autofree char *value = value_of(formula, &scope, error);
        *line = formula->line;
        if (scope.must_wait) {
            i++;
            continue;
        }
        if (!value || !set_value(settings, formula, value, input, error))
            return FALSE;
        g_array_remove_index(formulas, i);
        i = 0; /* an earlier one may have waited for this */
    }
    if (!input || formulas->len == 0)
        return TRUE;
    const Formula *last = &g_array_index(formulas, Formula, formulas->len - 1);
    return usage_error(error, "%s = %s goes round in a circle; give one of its settings a value",
                       last->name, last->text);
}
