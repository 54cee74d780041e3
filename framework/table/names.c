/* The names that users give to things, in order. */
#include <grasp/names.h>
#include <grasp/text.h>
#include <string.h>

enum { LONGEST_PLAIN_KEY = 64 };

struct GraspNames {
    GStringChunk *strings; /* a million small blocks would take twice the room */
    GPtrArray *spellings;
    GHashTable *indices;  /* by key, and plus 1 */
    GHashTable *variants; /* the same by spelling, for names whose key is taken; or NULL */
    gboolean numbered;
};

GraspNames *grasp_names_new(void)
{
    GraspNames *names = g_new0(GraspNames, 1);
    names->strings = g_string_chunk_new(1024);
    names->spellings = g_ptr_array_new();
    names->indices = g_hash_table_new(g_str_hash, g_str_equal);
    return names;
}

GraspNames *grasp_names_new_numbered(int32_t count)
{
    GraspNames *names = grasp_names_new();
    for (int32_t i = 1; i <= count; i++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_names_add(names, grasp_format_number(number, i));
    }
    names->numbered = TRUE;
    return names;
}

void grasp_names_free(GraspNames *names)
{
    if (!names)
        return;
    g_ptr_array_unref(names->spellings);
    g_hash_table_unref(names->indices);
    g_clear_pointer(&names->variants, g_hash_table_unref);
    g_string_chunk_free(names->strings);
    g_free(names);
}

int32_t grasp_names_count(const GraspNames *names)
{
    return (int32_t)names->spellings->len;
}

gboolean grasp_names_are_numbered(const GraspNames *names)
{
    return names->numbered;
}

const char *grasp_names_at(const GraspNames *names, int32_t index)
{
    return names->spellings->pdata[index];
}

static char *squeeze_blanks(char *name)
{
    char *out = name;
    for (const char *in = name; *in; in++) {
        if (!g_ascii_isspace(*in) && !g_ascii_iscntrl(*in))
            *out++ = *in;
        else if (out > name && out[-1] != ' ')
            *out++ = ' ';
    }
    *out = '\0';
    return g_strchomp(name);
}

/* NumPy and pandas write the number 2 as 2.000e+00 or 2.0. Rooms 2.10 and 2E1 stay as they are. */
static const char *plain_spelling(const char *name, char buffer[GRASP_NUMBER_SIZE])
{
    double number = 0;
    gboolean is_float =
        g_ascii_isdigit(*name) && (strchr(name, '+') || g_str_has_suffix(name, ".0"));
    return is_float && grasp_parse_whole_number(name, &number, NULL)
               ? grasp_format_number(buffer, number)
               : name;
}

static char *key_of(const char *name)
{
    char buffer[GRASP_NUMBER_SIZE];
    name = plain_spelling(name, buffer);
    if (g_str_is_ascii(name))
        return squeeze_blanks(g_ascii_strdown(name, -1));
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    return squeeze_blanks(g_utf8_normalize(folded, -1, G_NORMALIZE_ALL));
}

/* The key of a short word of ASCII letters and digits needs no memory of its own. */
typedef struct {
    const char *text;
    char *owned;
    char room[LONGEST_PLAIN_KEY];
} Key;

static void key_init(Key *key, const char *name)
{
    size_t length = 0;
    for (; length + 1 < sizeof key->room && (g_ascii_isalnum(name[length]) || name[length] == '_');
         length++)
        key->room[length] =
            (char)(g_ascii_isupper(name[length]) ? name[length] - 'A' + 'a' : name[length]);
    key->room[length] = '\0';
    key->owned = name[length] ? key_of(name) : NULL;
    key->text = key->owned ? key->owned : key->room;
}

static int32_t index_in(GHashTable *table, const char *key)
{
    return table ? GPOINTER_TO_INT(g_hash_table_lookup(table, key)) - 1 : -1;
}

int32_t grasp_names_find(const GraspNames *names, const char *name)
{
    int32_t index = index_in(names->variants, name);
    if (index >= 0)
        return index;
    Key key;
    key_init(&key, name);
    index = index_in(names->indices, key.text);
    g_free(key.owned);
    return index;
}

/* `spelling` is among the strings already. */
static void enter(GraspNames *names, GHashTable *table, const char *key, char *spelling)
{
    names->numbered = FALSE;
    g_ptr_array_add(names->spellings, spelling);
    g_hash_table_insert(
        table, g_str_equal(key, spelling) ? spelling : g_string_chunk_insert(names->strings, key),
        GUINT_TO_POINTER(names->spellings->len)); // NOLINT(performance-no-int-to-ptr)
}

int32_t grasp_names_add(GraspNames *names, const char *name)
{
    int32_t index = grasp_names_find(names, name);
    if (index >= 0)
        return index;
    Key key;
    key_init(&key, name);
    char buffer[GRASP_NUMBER_SIZE];
    enter(names, names->indices, key.text,
          squeeze_blanks(g_string_chunk_insert(names->strings, plain_spelling(name, buffer))));
    g_free(key.owned);
    return grasp_names_count(names) - 1;
}

void grasp_names_append(GraspNames *names, const char *name)
{
    Key key;
    key_init(&key, name);
    gboolean is_taken = index_in(names->indices, key.text) >= 0;
    if (is_taken && !names->variants)
        names->variants = g_hash_table_new(g_str_hash, g_str_equal);
    enter(names, is_taken ? names->variants : names->indices, is_taken ? name : key.text,
          g_string_chunk_insert(names->strings, name));
    g_free(key.owned);
}

/* How many bytes differ, once a common start and a common end are taken away. */
static size_t unlikeness(const char *first, const char *second)
{
    while (*first && *first == *second) {
        first++;
        second++;
    }
    size_t first_length = strlen(first);
    size_t second_length = strlen(second);
    while (first_length && second_length && first[first_length - 1] == second[second_length - 1]) {
        first_length--;
        second_length--;
    }
    return MAX(first_length, second_length);
}

static const char *nearest(const GraspNames *names, const char *name)
{
    g_autofree char *key = key_of(name);
    const char *best = NULL;
    size_t least = MIN(strlen(key) / 2, 3) + 1;
    for (int32_t i = 0; i < grasp_names_count(names); i++) {
        g_autofree char *other = key_of(grasp_names_at(names, i));
        size_t difference = unlikeness(key, other);
        if (difference < least) {
            least = difference;
            best = grasp_names_at(names, i);
        }
    }
    return best;
}

char *grasp_names_explain(const GraspNames *names, const char *name, const char *kind)
{
    if (!*name)
        return g_strdup_printf("the name of a %s is missing", kind);
    if (names->numbered)
        return g_strdup_printf("there is no %s '%s'; they are numbered from 1 to %d", kind, name,
                               grasp_names_count(names));
    if (nearest(names, name))
        return g_strdup_printf("there is no %s '%s'; did you mean '%s'?", kind, name,
                               nearest(names, name));
    return g_strdup_printf("there is no %s '%s'; use names such as '%s'", kind, name,
                           grasp_names_count(names) ? grasp_names_at(names, 0) : "");
}
