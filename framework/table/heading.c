#include "table/heading.h"

#include <string.h>

enum { LONGEST_HEADING = 200 };

/* The earlier a row, the more its words say: "trip distance" is a distance, "cubic metres" a flow.
 */
static const struct {
    HeadingKind kind;
    const char *words;
} vocabulary[] = {
    {HEADING_DEGREES, "lat|latitude|lon|lng|longitude"},
    {HEADING_COST, "cost|costs|price|prices|kosten|preis|coût|costo|coste|custo"},
    {HEADING_DISTANCE, "distance|distances|dist|entfernung|distanz|abstand|distancia|distância|"
                       "distanza|afstand|mileage"},
    {HEADING_RATING, "rating|ratings|closeness|relationship|relation|rel|proximity|adjacency"},
    {HEADING_FLOW, "flow|flows|trips|loads|quantity|qty|volume|menge|count|frequency|freq|pallets|"
                   "moves|movements|traffic|shipments|demand|throughput|visits|journeys|cubic|"
                   "fahrten|anzahl|fluss|flux|flujo|fluxo|viagens|viajes|quantité|cantidad"},
    {HEADING_SIZE, "width|height|depth|breadth|area|radius|dimension|dimensions|sqm|sqft|m²|breite|"
                   "höhe|tiefe|fläche|largeur|hauteur|ancho|largura|altura|área"},
    {HEADING_LENGTH, "length|länge|longueur|largo|comprimento"},
    {HEADING_DURATION, "time|duration|minutes|mins|seconds|secs|dauer|zeit"},
    {HEADING_AMOUNT, "amount|value|weight|size|capacity|seats|wert"},
    {HEADING_FLOW, "units|pieces|parts|kg|tons|tonnes"},
    {HEADING_DISTANCE, "metres|meters|km|feet|ft|miles"},
};

/* These make a label of whatever they end. */
#define IDENTIFIERS                                                                                \
    "id|ids|uuid|code|key|ref|reference|idx|date|timestamp|datetime|datum|zeitstempel"
/* And these, unless they follow a plural: "trip no" is a label, "trips no" a count. */
#define NUMBERINGS "no|nr|#|num|number|nummer"
/* These do so only where a heading has no other word: "order picks" may be an amount. */
#define LABELS                                                                                     \
    "carrier|customer|client|supplier|equipment|patient|worker|work|card|tag|po|auftrag|epoch|"    \
    "aisle|door|tour|"                                                                             \
    "index|invoice|barcode|zip|postcode|phone|transaction|"                                        \
    "trip|order|job|ticket|record|entry|event|row|line|step|seq|sequence|serial|batch|lot|sku|"    \
    "part|product|item|article|material|route|vehicle|forklift|truck|driver|operator|employee|"    \
    "user|badge|year|month|week|day|hour|shift|period|jahr|monat|reason|reasons|why|note|notes|"   \
    "remark|remarks|comment|comments|description|type|category|mode|status|name|unnamed|floor"

static gboolean is_among(const char *word, size_t length, const char *words)
{
    while (*words) {
        size_t own = strcspn(words, "|");
        if (own == length && strncmp(words, word, length) == 0)
            return TRUE;
        words += own + (words[own] == '|');
    }
    return FALSE;
}

static gboolean is_one_of(const char *word, const char *words)
{
    return is_among(word, strlen(word), words);
}

/* In lower case. A bracket, and the word "per" that a slash stands for, are words too. */
static char **split_words(const char *heading)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *at = heading; *at && at - heading < LONGEST_HEADING;
         at = g_utf8_next_char(at)) {
        gunichar code = g_utf8_get_char(at);
        if (!g_unichar_isalnum(code) || (g_unichar_isupper(code) && g_unichar_islower(before)))
            g_string_append_c(spaced, ' ');
        if (g_unichar_isalnum(code))
            g_string_append_unichar(spaced, g_unichar_tolower(code));
        else if (code < 0x80 && strchr("/([#", (int)code))
            g_string_append(spaced, code == '/' ? "per " : code == '#' ? "# " : "( ");
        before = code;
    }
    char **words = g_strsplit(spaced->str, " ", -1);
    char **out = words;
    for (char **word = words; *word; word++) {
        if (**word)
            *out++ = *word;
        else
            g_free(*word);
    }
    *out = NULL;
    return words;
}

/* The words that say what is measured, and not per what or in which unit. */
static size_t count_leading(char **words)
{
    size_t count = 0;
    while (words[count] && !is_one_of(words[count], "per|pro|par|por|("))
        count++;
    return count;
}

static HeadingKind look_up(char **words, size_t count)
{
    for (size_t row = 0; row < G_N_ELEMENTS(vocabulary); row++)
        for (size_t i = 0; i < count; i++)
            if (is_among(words[i], strcspn(words[i], G_CSET_DIGITS), vocabulary[row].words))
                return vocabulary[row].kind;
    return HEADING_UNKNOWN;
}

static gboolean is_label(char **words, size_t count)
{
    const char *last = words[count - 1];
    if (is_one_of(last, IDENTIFIERS) || g_str_equal(words[0], "id"))
        return TRUE;
    if (is_one_of(last, NUMBERINGS))
        return count > 1 ? !g_str_has_suffix(words[count - 2], "s")
                         : !g_str_has_prefix(last, "num");
    if (g_str_has_suffix(last, "id") && strlen(last) > 5) /* as in "tripid" */
        return !is_one_of(last, "liquid|centroid|hybrid|unpaid|prepaid|euclid");
    if (g_str_has_suffix(last, "id") || g_str_has_suffix(last, "no"))
        return is_among(last, strlen(last) - 2, LABELS "|flow|load|move|pallet|edge");
    for (size_t i = 0; i < count; i++)
        if (!is_one_of(words[i], LABELS))
            return g_str_equal(words[0], "unnamed"); /* pandas' heading of an index */
    return TRUE;
}

HeadingKind heading_kind(const char *heading)
{
    g_auto(GStrv) words = split_words(heading);
    size_t count = count_leading(words);
    if (count > 0 && is_label(words, count))
        return HEADING_LABEL;
    HeadingKind kind = look_up(words, count);
    if (!(kind & (HEADING_UNKNOWN | HEADING_AMOUNT)) || g_strcmp0(words[count], "(") != 0)
        return kind;
    HeadingKind unit = look_up(words + count + 1, count_leading(words + count + 1));
    return unit & (HEADING_FLOW | HEADING_DISTANCE) ? unit : kind;
}

const char *heading_kind_words(HeadingKind kind)
{
    static const char *const words[] = {"numbers", "amounts", "flows", "distances",
                                        "lengths", "sizes",   "times", "costs",
                                        "ratings", "degrees", "labels"};
    return words[g_bit_nth_lsf(kind, -1)];
}

gboolean heading_has_word(const char *heading, const char *words)
{
    g_auto(GStrv) own = split_words(heading);
    for (char **word = own; *word; word++)
        if (is_one_of(*word, words))
            return TRUE;
    return FALSE;
}
