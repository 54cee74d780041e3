/* Reads an INI file: GKeyFile parses its normal form, and this keeps the groups and keys. */
#include "text/ini_line.h"
#include "text/ini_normal.h"
#include "text/text_private.h"

#include <grasp/ini.h>
#include <string.h>

struct GraspIni {
    char *folder;
    GStringChunk *strings;
    GArray *groups;  /* of GraspIniGroup */
    GArray *entries; /* of GraspIniEntry: those of each group in turn */
};

/* The first line of each name so far, whatever its case. */
static GHashTable *first_lines_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

static void refuse_repeat(GraspText *text, GHashTable *first_lines, const char *kind,
                          const char *name, const char *typed, int line)
{
    char *folded = g_utf8_strdown(name, -1);
    const int *first = g_hash_table_lookup(first_lines, folded);
    char excerpt[TEXT_EXCERPT_SIZE];
    if (first)
        grasp_text_fail_at(text, line,
                           "the %s '%s' is given twice, on line %d and line %d; keep one", kind,
                           text_excerpt(excerpt, typed, strlen(typed)), *first, line);
    g_hash_table_insert(first_lines, folded, g_memdup2(&line, sizeof line));
}

static GraspIniEntry entry_of(GStringChunk *strings, const char *label, char *raw)
{
    GraspIniEntry entry = {.remark = ""};
    g_autofree char *spelling = ini_read_label(label, &entry.line);
    g_autofree char *key = ini_join_words(g_utf8_strdown(spelling, -1), "_", '-');
    entry.key = g_string_chunk_insert(strings, key);
    entry.spelling = g_string_chunk_insert(strings, spelling);
    entry.raw = g_string_chunk_insert(strings, raw);
    entry.value = g_string_chunk_insert(strings, ini_unquote(raw));
    return entry;
}

static void keep_entries(GraspIni *ini, GraspText *text, GKeyFile *file, const char *group)
{
    g_autoptr(GHashTable) first_lines = first_lines_new();
    g_auto(GStrv) labels = g_key_file_get_keys(file, group, NULL, NULL);
    for (char **label = labels; *label; label++) {
        g_autofree char *raw = g_key_file_get_value(file, group, *label, NULL);
        if (**label == INI_REMARK_MARK) {
            g_array_index(ini->entries, GraspIniEntry, ini->entries->len - 1).remark =
                g_string_chunk_insert(ini->strings, raw);
            continue;
        }
        GraspIniEntry entry = entry_of(ini->strings, *label, raw);
        refuse_repeat(text, first_lines, "key", entry.key, entry.spelling, entry.line);
        g_array_append_val(ini->entries, entry);
    }
}

static void keep_groups(GraspIni *ini, GraspText *text, GKeyFile *file)
{
    g_autoptr(GHashTable) first_lines = first_lines_new();
    g_auto(GStrv) labels = g_key_file_get_groups(file, NULL);
    for (char **label = labels; *label; label++) {
        GraspIniGroup group = {0};
        g_autofree char *name = ini_read_label(*label, &group.line);
        refuse_repeat(text, first_lines, "group", name, name, group.line);
        guint before = ini->entries->len;
        keep_entries(ini, text, file, *label);
        group.name = g_string_chunk_insert(ini->strings, name);
        group.entry_count = ini->entries->len - before;
        g_array_append_val(ini->groups, group);
    }
}

/* Only once the array of entries has stopped growing. */
static void point_to_entries(GraspIni *ini)
{
    for (size_t i = 0, next = 0; i < ini->groups->len; i++) {
        GraspIniGroup *group = &g_array_index(ini->groups, GraspIniGroup, i);
        if (group->entry_count > 0)
            group->entries = &g_array_index(ini->entries, GraspIniEntry, next);
        next += group->entry_count;
    }
}

GraspIni *grasp_ini_read(GraspText *text)
{
    if (text->length > GRASP_INI_MOST_BYTES)
        grasp_text_fail_too_large(text, "the file is larger than the limit of %zu MiB for INI",
                                  GRASP_INI_MOST_BYTES >> 20);
    g_autoptr(GString) normal = ini_normalize(text);
    text_consume(text);
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) error = NULL;
    if (!text->error &&
        !g_key_file_load_from_data(file, normal->str, normal->len, G_KEY_FILE_NONE, &error))
        grasp_text_fail_at(text, 0, "%s", error->message);
    if (text->error)
        return NULL;

    g_autoptr(GraspIni) ini = g_new0(GraspIni, 1);
    ini->folder = g_path_get_dirname(text->name);
    ini->strings = g_string_chunk_new(1024);
    ini->groups = g_array_new(FALSE, FALSE, sizeof(GraspIniGroup));
    ini->entries = g_array_new(FALSE, FALSE, sizeof(GraspIniEntry));
    keep_groups(ini, text, file);
    point_to_entries(ini);
    return text->error ? NULL : g_steal_pointer(&ini);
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
