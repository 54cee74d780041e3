#include "common/json.h"

#include <grasp/text.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static void append_quoted(GString *json, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(json, '"');
    for (const char *letter = valid; *letter; letter++) {
        if (*letter == '"' || *letter == '\\')
            g_string_append_c(json, '\\');
        if (g_ascii_iscntrl(*letter))
            g_string_append_printf(json, "\\u%04x", (unsigned)*letter);
        else
            g_string_append_c(json, *letter);
    }
    g_string_append_c(json, '"');
}

static void begin_value(GString *json, const char *name, const char *start)
{
    if (json->len > 0 && !strchr("{[", json->str[json->len - 1]))
        g_string_append(json, ", ");
    if (name) {
        append_quoted(json, name);
        g_string_append(json, ": ");
    }
    g_string_append(json, start);
}

void json_begin_object(GString *json, const char *name)
{
    begin_value(json, name, "{");
}

void json_end_object(GString *json)
{
    g_string_append_c(json, '}');
}

void json_begin_array(GString *json, const char *name)
{
    begin_value(json, name, "[");
}

void json_end_array(GString *json)
{
    g_string_append_c(json, ']');
}

void json_add_text(GString *json, const char *name, const char *text)
{
    begin_value(json, name, text ? "" : "null");
    if (text)
        append_quoted(json, text);
}

void json_add_number(GString *json, const char *name, double number)
{
    char buffer[GRASP_NUMBER_SIZE];
    begin_value(json, name, isfinite(number) ? grasp_format_number(buffer, number) : "null");
}

void json_add_count(GString *json, const char *name, uint64_t count)
{
    begin_value(json, name, "");
    g_string_append_printf(json, "%" G_GUINT64_FORMAT, count);
}

void json_add_boolean(GString *json, const char *name, gboolean truth)
{
    begin_value(json, name, truth ? "true" : "false");
}

void json_add_texts(GString *json, const char *name, const char *const *texts)
{
    json_begin_array(json, name);
    for (; texts && *texts; texts++)
        json_add_text(json, NULL, *texts);
    json_end_array(json);
}

void json_print(char *json)
{
    puts(json);
    g_free(json);
}
