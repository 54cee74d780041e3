#include "common/arguments.h"

#include "common/messages.h"

#include <string.h>

static void flag_clear(void *flag)
{
    g_free(((Flag *)flag)->name);
}

static const Flag *flag_at(const Arguments *arguments, guint index)
{
    return &g_array_index(arguments->flags, Flag, index);
}

static const Option *find_option(const Option *options, const char *name, char letter)
{
    for (const Option *option = options; option && option->name; option++)
        if (letter ? option->letter == letter : g_str_equal(option->name, name))
            return option;
    return NULL;
}

/* A lone "-" and a negative number are no flags. */
static gboolean is_flag(const char *word)
{
    return word[0] == '-' && (word[1] == '-' || g_ascii_isalpha(word[1]));
}

/* Reads "--name", "--name=value", "-x" or "-xvalue". */
static Flag split_flag(const Option *options, const char *word)
{
    Flag flag = {0};
    if (word[1] != '-') {
        flag.option = find_option(options, "", word[1]);
        /* "-time" is a long name that lost a dash, and stays unknown under that spelling. */
        flag.name = g_strdup(flag.option ? flag.option->name : word);
        flag.value = flag.option && word[2] ? word + 2 + (word[2] == '=') : NULL;
        return flag;
    }
    const char *equals = strchr(word, '=');
    flag.name = g_strdelimit(g_ascii_strdown(word + 2, equals ? equals - word - 2 : -1), "_", '-');
    flag.option = find_option(options, flag.name, 0);
    flag.value = equals ? equals + 1 : NULL;
    return flag;
}

/* Returns how many words the flag took. */
static int add_flag(Arguments *arguments, char **words)
{
    Flag flag = split_flag(arguments->options, words[0]);
    flag.leading = arguments->operand_count == 0;
    int taken = 1;
    if (!flag.value && flag.option && !flag.option->value)
        flag.value = "";
    else if (!flag.value && words[1] && !is_flag(words[1]))
        flag.value = words[taken++];
    g_array_append_val(arguments->flags, flag);
    return taken;
}

Arguments *arguments_parse(const char *program, const Option *options, char **words)
{
    Arguments *arguments = g_new0(Arguments, 1);
    arguments->program = program;
    arguments->options = options;
    arguments->operands = g_new0(const char *, g_strv_length(words) + 1);
    arguments->flags = g_array_new(FALSE, FALSE, sizeof(Flag));
    g_array_set_clear_func(arguments->flags, flag_clear);

    gboolean flags_ended = FALSE;
    while (*words) {
        int taken = 1;
        if (flags_ended || !is_flag(*words))
            arguments->operands[arguments->operand_count++] = *words;
        else if (g_str_equal(*words, "--"))
            flags_ended = TRUE;
        else if (g_str_equal(*words, "--help") || g_str_equal(*words, "-h"))
            arguments->help = TRUE;
        else
            taken = add_flag(arguments, words);
        words += taken;
    }
    return arguments;
}

void arguments_free(Arguments *arguments)
{
    g_free((void *)arguments->operands);
    g_array_unref(arguments->flags);
    g_free(arguments);
}

static gboolean refuse_unknown(const Arguments *arguments, const GraspSettings *settings,
                               const char *name, GError **error)
{
    g_autoptr(GraspSettings) standard = grasp_settings_new(NULL);
    if (!settings && name[0] != '-' && grasp_settings_find(standard, name, NULL))
        return usage_error(error,
                           "'%s' takes no settings; give --%s to 'grasp solve', or put '%s = "
                           "VALUE' in an experiment file",
                           arguments->program, name, name);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const Option *option = arguments->options; option && option->name; option++)
        g_ptr_array_add(names, (char *)option->name);
    for (size_t i = 0; settings && grasp_settings_row(settings, i); i++)
        g_ptr_array_add(names, (char *)grasp_settings_row(settings, i)->name);
    g_ptr_array_add(names, "help");
    g_ptr_array_add(names, NULL);

    gboolean has_dash = name[0] == '-';
    const char *nearest = grasp_nearest_name(name + has_dash, (const char *const *)names->pdata);
    if (nearest)
        return usage_error(error, "unknown option '%s%s'; did you mean '--%s'?",
                           has_dash ? "" : "--", name, nearest);
    return usage_error(error, "unknown option '%s%s'; '%s%s --help' lists them",
                       has_dash ? "" : "--", name, arguments->program, settings ? " PROBLEM" : "");
}

static gboolean check_flag(const Arguments *arguments, const GraspSettings *settings,
                           const Flag *flag, GError **error)
{
    const Option *option = flag->option;
    if (option && !option->value)
        return !*flag->value ||
               usage_error(error, "--%s takes no value; leave out '%s'", flag->name, flag->value);
    if (option)
        return (flag->value && *flag->value) ||
               usage_error(error, "--%s needs a value: write --%s %s", flag->name, flag->name,
                           option->value);
    const GraspSetting *row = settings ? grasp_settings_find(settings, flag->name, NULL) : NULL;
    if (!row)
        return refuse_unknown(arguments, settings, flag->name, error);
    if (flag->value)
        return TRUE;
    g_autofree char *allowed = grasp_setting_allowed(row);
    return usage_error(error, "--%s needs a value: give %s", flag->name, allowed);
}

gboolean arguments_check(const Arguments *arguments, const GraspSettings *settings, GError **error)
{
    for (guint i = 0; i < arguments->flags->len; i++)
        if (!check_flag(arguments, settings, flag_at(arguments, i), error))
            return FALSE;
    return TRUE;
}

const char *arguments_value(const Arguments *arguments, const char *name)
{
    for (guint i = arguments->flags->len; i-- > 0;)
        if (g_str_equal(flag_at(arguments, i)->name, name))
            return flag_at(arguments, i)->value;
    return NULL;
}

gboolean arguments_has(const Arguments *arguments, const char *name)
{
    return arguments_value(arguments, name) != NULL;
}

gboolean arguments_integer(const Arguments *arguments, const char *name, int minimum, int maximum,
                           int *number, GError **error)
{
    const char *value = arguments_value(arguments, name);
    gint64 read;
    if (!value)
        return TRUE;
    if (!g_ascii_string_to_signed(value, 10, minimum, maximum, &read, NULL))
        return usage_error(error, "--%s cannot be '%s': give a whole number from %d to %d", name,
                           value, minimum, maximum);
    *number = (int)read;
    return TRUE;
}

void arguments_remove(Arguments *arguments, const char *name)
{
    for (guint i = arguments->flags->len; i-- > 0;)
        if (g_str_equal(flag_at(arguments, i)->name, name))
            g_array_remove_index(arguments->flags, i);
}

/* An option that came after 1.0 yields to a plugin's setting of its name. */
static gboolean yields(const Option *option)
{
    return g_str_equal(option->name, "plan");
}

gboolean arguments_apply(const Arguments *arguments, GraspSettings *settings, GError **error)
{
    if (!arguments_check(arguments, settings, error))
        return FALSE;
    for (guint i = 0; i < arguments->flags->len; i++) {
        const Flag *flag = flag_at(arguments, i);
        gboolean is_setting = !flag->option || grasp_settings_find(settings, flag->name, NULL);
        if (flag->option && is_setting && !yields(flag->option)) {
            g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                        "the plugin's setting '%s' clashes with an option of '%s'; rename it",
                        flag->name, arguments->program);
            return FALSE;
        }
        if (is_setting && !grasp_settings_set(settings, flag->name, flag->value, error))
            return FALSE;
    }
    return TRUE;
}
