#include "text/foreign.h"

#include "text/text_private.h"

#include <string.h>

enum { SAMPLED_BYTES = 4096 };

typedef struct {
    const char *name;
    const char *pattern; /* in any letter case; ^ is the start of any line */
    gboolean is_general;
} Format;

static const Format formats[] = {
    {"JSON, or a list of lists",
     "\\A\\s*(\\{\\s*[\"'][^\"'\\n]*[\"']\\s*:|(array\\()?\\[\\s*[\\[{])", TRUE},
    {"AMPL data", "^ *(param\\b[^;=,]*|set +\\w+ *):=", TRUE},
    {"MiniZinc or OPL data, or a script", "^ *\\w+ *= *(\\[|array2d|(np|numpy)\\.array)", TRUE},
    {"GAMS data", "^ *(table|parameters?) +\\w+\\(\\w+, *\\w+\\)[^,;\\t\\n]*\\n +\\w", TRUE},
    {"XML or HTML", "\\A\\s*<(\\?xml|!doctype|html|table|graphml|gexf)", TRUE},
    {"YAML", "\\A(---\\n)?(#.*\\n)*([\\w-]+: .*\\n)*[\\w-]+:\\n *- +[\\w\\[{]", TRUE},
    {"an MPS model", "^ROWS *\\n +[NEGL] ", TRUE},
    {"an LP model", "^ *(minimi[sz]e|maximi[sz]e|min|max) *\\n *\\w+ *:", TRUE},
    {"a GML graph", "^ *graph\\s*\\[\\s*[a-z]+\\s", TRUE},
    {"a Graphviz (DOT) graph", "^ *(strict +)?(di)?graph( +\\S+)? *\\{", TRUE},
    {"a Pajek network", "^\\*vertices +\\d", TRUE},
    {"ARFF", "^@relation ", TRUE},
    {"a LaTeX table", "^ *\\\\begin\\{tabular", TRUE},
    {"a Markdown table", "^\\| *:?-{3,}:? *\\|", TRUE},
    {"rich text (RTF)", "\\A\\{\\\\rtf", TRUE},
    {"a table that pandas has shortened or wrapped",
     "\\A +\\S.*(  \\.\\.\\.  .*|  \\\\)$|^\\.\\.+ +\\.\\.", TRUE},
    {"Matrix Market", "\\A%%?MatrixMarket", FALSE},
    {"DIMACS", "^p +(edges?|col|sp|max|min|w?cnf) +\\d+ +\\d", FALSE},
    {"TSPLIB", "^ *(EDGE_WEIGHT_TYPE *:|EDGE_WEIGHT_SECTION)", FALSE},
};

static const Format *recognise(const GraspText *text)
{
    g_autofree char *sample = g_strndup(text->contents, MIN(text->length, SAMPLED_BYTES));
    gboolean is_numbers = !sample[strspn(sample, "0123456789.,;- \t\n")] && !strstr(sample, "..");
    if (text->sheet || is_numbers)
        return NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (g_regex_match_simple(formats[i].pattern, sample,
                                 G_REGEX_CASELESS | G_REGEX_MULTILINE | G_REGEX_RAW, 0))
            return &formats[i];
    return NULL;
}

gboolean grasp_text_refuse_foreign(GraspText *text, const char *wanted)
{
    const Format *format = recognise(text);
    if (format)
        grasp_text_fail_at(text, 0, "this looks like %s, which is not read here; give %s",
                           format->name, wanted);
    return format != NULL;
}

void text_name_foreign_format(GraspText *text)
{
    const Format *format = text->error ? recognise(text) : NULL;
    if (!format || !format->is_general || strstr(text->error->message, format->name))
        return;
    g_autoptr(GError) old = g_steal_pointer(&text->error);
    g_set_error(&text->error, old->domain, old->code, "%s (the file looks like %s)", old->message,
                format->name);
}
