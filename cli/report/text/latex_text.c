#include "report/text/latex_text.h"

#include "common/display.h"

#include <string.h>

typedef struct {
    gunichar character;
    const char *latex;
} Spelling;

/* The first few would be commands, or print as something else, or join their neighbour. */
static const Spelling symbols[] = {
    {'\\', "\\textbackslash{}"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'$', "{\\char36}"},
    {'&', "\\&"},
    {'#', "\\#"},
    {'%', "\\%"},
    {'_', "\\_"},
    {'^', "\\textasciicircum{}"},
    {'~', "\\textasciitilde{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'"', "{\\ttfamily\\char34}"},
    {'[', "{[}"},
    {']', "{]}"},
    {'*', "{*}"},
    {'`', "{`}"},
    {0xA0, "~"},
    {0xB5, "$\\mu$"},
    {0xC6, "{\\AE}"},
    {0xD7, "$\\times$"},
    {0xD8, "{\\O}"},
    {0xDF, "{\\ss}"},
    {0xE6, "{\\ae}"},
    {0xF8, "{\\o}"},
    {0x131, "{\\i}"},
    {0x141, "{\\L}"},
    {0x142, "{\\l}"},
    {0x152, "{\\OE}"},
    {0x153, "{\\oe}"},
    {0x2013, "{--}"},
    {0x2014, "{---}"},
    {0x2018, "{`}"},
    {0x2019, "{'}"},
    {0x201C, "{``}"},
    {0x201D, "{''}"},
    {0x2026, "\\dots{}"},
    {0x2212, "$-$"},
    {0x2264, "$\\le$"},
    {0x2265, "$\\ge$"},
    {0},
};

static const Spelling accents[] = {
    {0x300, "`"}, {0x301, "'"}, {0x302, "^"},  {0x303, "~"}, {0x304, "="},
    {0x306, "u"}, {0x307, "."}, {0x308, "\""}, {0x30A, "r"}, {0x30B, "H"},
    {0x30C, "v"}, {0x323, "d"}, {0x327, "c"},  {0},
};

/* From U+03B1 on. */
static const char *const greek[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

static const char *find_spelling(const Spelling *spelling, gunichar character)
{
    while (spelling->character != 0 && spelling->character != character)
        spelling++;
    return spelling->latex;
}

static void append_character(GString *latex, gunichar character, gunichar next)
{
    gunichar letter, accent;
    if (find_spelling(symbols, character) != NULL)
        g_string_append(latex, find_spelling(symbols, character));
    else if (character < 0x7F)
        g_string_append_printf(latex, "%c%s", (char)character,
                               character == next && strchr("-',", (int)next) != NULL ? "{}" : "");
    else if (character >= 0x3B1 && character < 0x3B1 + G_N_ELEMENTS(greek))
        g_string_append_printf(latex, "$%s$", greek[character - 0x3B1]);
    else if (g_unichar_decompose(character, &letter, &accent) && letter < 0x7F &&
             g_ascii_isalpha((char)letter) && find_spelling(accents, accent) != NULL)
        g_string_append_printf(latex, "\\%s{%c}", find_spelling(accents, accent), (char)letter);
    else
        g_string_append_printf(latex, "{[}U+%04X{]}", character);
}

void latex_append_text(GString *latex, const char *text)
{
    g_autofree char *printable = display_printable(text);
    g_autofree char *composed = g_utf8_normalize(printable, -1, G_NORMALIZE_DEFAULT_COMPOSE);
    for (const char *at = composed; *at != '\0'; at = g_utf8_next_char(at))
        append_character(latex, g_utf8_get_char(at), g_utf8_get_char(g_utf8_next_char(at)));
}
