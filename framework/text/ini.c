/* Reads an INI file in three steps: rewrite each line in the one form that GKeyFile takes as it is
 * meant, noting its number; let GKeyFile parse that; and collect its raw values. */
#include "text/ini_line.h"
#include "text/text_private.h"

#include <grasp/ini.h>
#include <string.h>

struct GraspIni {
    char *folder;
    GStringChunk *strings;
    GArray *groups;  /* of GraspIniGroup */
    GArray *entries; /* of GraspIniEntry: those of each group in turn */
};

typedef struct {
    GraspIni *ini;
    GraspText *text;
    int line;
    GString *normal;        /* what GKeyFile is given */
    GHashTable *first_line; /* of each group, and each key of a group, by its name in `normal` */
    char *group;            /* the current one's name in `normal` */
} Rewriter;

/* GKeyFile gives brackets and blanks in a name a meaning, and takes no empty name. */
static char *escape(const char *name)
{
    g_autofree char *folded = g_utf8_strdown(name, -1);
    g_autofree char *escaped = g_uri_escape_string(folded, NULL, FALSE);
    return g_strconcat("_", escaped, NULL);
}

static void refuse_repeat(Rewriter *rewriter, const char *key, const char *kind, const char *typed)
{
    char *identity = g_strconcat(rewriter->group, "=", key, NULL);
    const int *first = g_hash_table_lookup(rewriter->first_line, identity);
    char excerpt[TEXT_EXCERPT_SIZE];
    if (first)
        grasp_text_fail_at(rewriter->text, rewriter->line,
                           "the %s '%s' is given twice, on line %d and line %d; keep one", kind,
                           text_excerpt(excerpt, typed, strlen(typed)), *first, rewriter->line);
    g_hash_table_insert(rewriter->first_line, identity, g_memdup2(&rewriter->line, sizeof(int)));
}

static void start_group(Rewriter *rewriter, const char *name)
{
    GraspIniGroup group = {g_string_chunk_insert(rewriter->ini->strings, name), rewriter->line, 0,
                           NULL};
    g_array_append_val(rewriter->ini->groups, group);
    g_free(rewriter->group);
    rewriter->group = escape(name);
    refuse_repeat(rewriter, "", "group", name);
    g_string_append_printf(rewriter->normal, "\n[%s]", rewriter->group);
}

static void fail_line(Rewriter *rewriter, const char *expected, const char *line)
{
    char excerpt[TEXT_EXCERPT_SIZE];
    grasp_text_fail_at(rewriter->text, rewriter->line, "expected %s, but found '%s'", expected,
                       text_excerpt(excerpt, line, strlen(line)));
}

static void rewrite_group(Rewriter *rewriter, const char *line)
{
    size_t length = strlen(line);
    g_autofree char *name = length > 2 ? text_trim(g_strndup(line + 1, length - 2)) : NULL;
    if (!name || !*name || line[length - 1] != ']')
        fail_line(rewriter, "a group's name between [ and ], alone on its line", line);
    else
        start_group(rewriter, ini_join_words(name, "", ' '));
}

static void rewrite_entry(Rewriter *rewriter, char *line, char *assignment)
{
    GraspIni *ini = rewriter->ini;
    if (!rewriter->group)
        start_group(rewriter, "");
    *assignment = '\0';
    const char *spelling = ini_unquote(line);
    g_autofree char *key = ini_join_words(g_utf8_strdown(spelling, -1), "_", '-');
    GraspIniEntry entry = {.key = g_string_chunk_insert(ini->strings, key),
                           .spelling = g_string_chunk_insert(ini->strings, spelling),
                           .remark = "",
                           .line = rewriter->line};
    g_array_append_val(ini->entries, entry);
    g_array_index(ini->groups, GraspIniGroup, ini->groups->len - 1).entry_count++;
    g_autofree char *escaped = escape(key);
    refuse_repeat(rewriter, escaped, "key", spelling);
    g_string_append_printf(rewriter->normal, "\n%s=%s", escaped, text_trim(assignment + 1));
}

/* The colon of C:\data does not make a key of C. */
static gboolean continues_list(const Rewriter *rewriter, const char *line, const char *assignment)
{
    const GString *normal = rewriter->normal;
    gboolean drive = assignment == line + 1 && *assignment == ':' && assignment[1] == '\\';
    return normal->len > 0 && strchr(",;", normal->str[normal->len - 1]) && (!assignment || drive);
}

static void keep_remark(GraspIni *ini, const char *remark)
{
    g_array_index(ini->entries, GraspIniEntry, ini->entries->len - 1).remark =
        g_string_chunk_insert(ini->strings, remark);
}

static void rewrite_line(Rewriter *rewriter, char *line)
{
    const char *remark = ini_strip_comment(line);
    if (!*line)
        return;
    char *assignment = ini_find_assignment(line);
    if (*line == '[')
        rewrite_group(rewriter, line);
    else if (continues_list(rewriter, line, assignment))
        g_string_append_printf(rewriter->normal, " %s", line);
    else if (assignment && assignment > line)
        rewrite_entry(rewriter, line, assignment);
    else
        fail_line(rewriter, "key = value, a [group], or a comment after #", line);
    if (*line != '[' && *remark && !rewriter->text->error)
        keep_remark(rewriter->ini, remark);
}

static GString *rewrite(GraspIni *ini, GraspText *text)
{
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Rewriter rewriter = {ini, text, 1, g_string_new(""), lines, NULL};
    for (const char *at = text->contents; *at && !text->error; rewriter.line++) {
        size_t length = strcspn(at, "\n");
        g_autofree char *line = g_strndup(at, length);
        rewrite_line(&rewriter, line);
        at += length + (at[length] == '\n');
    }
    g_free(rewriter.group);
    return rewriter.normal;
}

static void collect(GraspIni *ini, GKeyFile *file)
{
    guint next = 0;
    for (guint i = 0; i < ini->groups->len; i++) {
        GraspIniGroup *group = &g_array_index(ini->groups, GraspIniGroup, i);
        g_autofree char *group_name = escape(group->name);
        for (size_t j = 0; j < group->entry_count; j++) {
            GraspIniEntry *entry = &g_array_index(ini->entries, GraspIniEntry, next++);
            if (j == 0)
                group->entries = entry;
            g_autofree char *key = escape(entry->key);
            g_autofree char *raw = g_key_file_get_value(file, group_name, key, NULL);
            entry->raw = g_string_chunk_insert(ini->strings, raw);
            entry->value = g_string_chunk_insert(ini->strings, ini_unquote(raw));
        }
    }
}

GraspIni *grasp_ini_read(GraspText *text)
{
    if (text->length > GRASP_INI_MOST_BYTES)
        grasp_text_fail_too_large(text, "the file is larger than the limit of %zu MiB for INI",
                                  GRASP_INI_MOST_BYTES >> 20);
    g_autoptr(GraspIni) ini = g_new0(GraspIni, 1);
    ini->folder = g_path_get_dirname(text->name);
    ini->strings = g_string_chunk_new(1024);
    ini->groups = g_array_new(FALSE, FALSE, sizeof(GraspIniGroup));
    ini->entries = g_array_new(FALSE, FALSE, sizeof(GraspIniEntry));
    g_autoptr(GString) normal = rewrite(ini, text);
    text_consume(text);

    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) error = NULL;
    if (!text->error &&
        !g_key_file_load_from_data(file, normal->str, normal->len, G_KEY_FILE_NONE, &error))
        grasp_text_fail_at(text, 0, "%s", error->message);
    if (text->error)
        return NULL;
    collect(ini, file);
    return g_steal_pointer(&ini);
}

void grasp_ini_free(GraspIni *ini)
{
    if (!ini)
        return;
    g_free(ini->folder);
    g_string_chunk_free(ini->strings);
    g_array_unref(ini->groups);
    g_array_unref(ini->entries);
    g_free(ini);
}

const GraspIniGroup *grasp_ini_group(const GraspIni *ini, size_t index)
{
    return index < ini->groups->len ? &g_array_index(ini->groups, GraspIniGroup, index) : NULL;
}

const GraspIniEntry *grasp_ini_entry(const GraspIniGroup *group, const char *key)
{
    for (size_t i = 0; i < group->entry_count; i++)
        if (strcmp(group->entries[i].key, key) == 0)
            return &group->entries[i];
    return NULL;
}

char **grasp_ini_split(const char *raw, const char *separators)
{
    return ini_split(raw, separators);
}

static char *from_folder(const GraspIni *ini, const char *path)
{
    if (g_str_has_prefix(path, "~/"))
        return g_build_filename(g_get_home_dir(), path + 2, NULL);
    if (g_path_is_absolute(path) || strcmp(ini->folder, ".") == 0)
        return g_strdup(path);
    return g_build_filename(ini->folder, path, NULL);
}

char *grasp_ini_path(const GraspIni *ini, const char *value)
{
    g_autofree char *slashed = g_strdelimit(g_strdup(value), "\\", '/');
    g_autofree char *composed = g_utf8_normalize(slashed, -1, G_NORMALIZE_NFC);
    g_autofree char *decomposed = g_utf8_normalize(slashed, -1, G_NORMALIZE_NFD);
    const char *const spellings[] = {value, slashed, composed, decomposed};
    for (size_t i = 0; i < G_N_ELEMENTS(spellings) && spellings[i]; i++) {
        g_autofree char *path = from_folder(ini, spellings[i]);
        g_autofree char *file = grasp_text_file(path);
        if (file)
            return g_steal_pointer(&path);
    }
    return from_folder(ini, slashed);
}
