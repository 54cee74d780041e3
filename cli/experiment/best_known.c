#include "experiment/best_known.h"

#include "common/load_settings.h"
#include "common/messages.h"
#include "common/words.h"

#include <grasp/csv.h>
#include <math.h>
#include <string.h>

/* Rows that may stand above the header, such as a title and a source. */
#define MOST_TITLE_ROWS 20

/* Such a column may be the only one with numbers, and still holds no best-known values. */
#define OTHER_HEADINGS                                                                             \
    "n|m|dimension|id|no|index|seed|year|date|runtime|iterations|gap|lb|lowerbound"

/* These mostly describe an instance, but are the cost of some problem: a clique's size, say. */
#define DOUBTFUL_HEADINGS                                                                          \
    "size|nodes|vertices|edges|cities|jobs|machines|items|rows|columns|time|seconds|density|bound"

typedef struct {
    BestKnown known;
    char *place; /* file:line */
} Entry;

struct BestKnownTable {
    GHashTable *entries;  /* by key_of() their names */
    char *guess;          /* a note on the column that was taken, or NULL */
    gboolean is_doubtful; /* so that the note is a warning */
};

typedef struct {
    size_t first_row, name, value;
    gssize proven; /* -1 if there is none */
    gboolean is_headed;
} Columns;

static void entry_free(void *entry)
{
    g_free(((Entry *)entry)->place);
    g_free(entry);
}

BestKnownTable *best_known_table_new(void)
{
    BestKnownTable *table = g_new0(BestKnownTable, 1);
    table->entries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, entry_free);
    return table;
}

void best_known_table_free(BestKnownTable *table)
{
    if (!table)
        return;
    g_hash_table_unref(table->entries);
    g_free(table->guess);
    g_free(table);
}

char *instance_name_of(const char *path)
{
    g_autofree char *base = g_path_get_basename(path);
    char *dot = strrchr(base, '.');
    if (dot && dot > base && dot[1] && !dot[1 + strspn(dot + 1, G_CSET_a_2_z G_CSET_A_2_Z)])
        *dot = '\0';
    return g_utf8_make_valid(base, -1);
}

/* A name may hold dots of its own, so every ending of letters goes: "a.b.dat" must find "a.b". */
static char *key_of(const char *path)
{
    g_autofree char *name = g_strdelimit(g_strdup(path), "\\", '/');
    for (size_t length = 0, round = 0; round < 4 && length != strlen(name); round++) {
        g_autofree char *longer = name;
        length = strlen(longer);
        name = instance_name_of(longer);
    }
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_DEFAULT_COMPOSE);
}

static gboolean find_header(const GraspCsv *csv, size_t row, Columns *columns)
{
    /* The plainer headings come last, as a table may have both "best known" and "our cost". */
    static const char *const value_headings[] = {
        "bestknown|bestknownvalue|bestknowncost|bestknownsolution|bks|bkv|record",
        "optimum|optimal|opt|optimalvalue|optimalcost", "best|bestvalue|bestcost",
        "value|cost|objective|solution"};
    gssize name = grasp_csv_find_column(csv, row, "instance|instances|instancename|name|file");
    gssize value = -1;
    for (size_t i = 0; value < 0 && i < G_N_ELEMENTS(value_headings); i++)
        value = grasp_csv_find_column(csv, row, value_headings[i]);
    if (name < 0)
        name = grasp_csv_find_column(csv, row, "problem|graph|filename");
    if (value < 0 || (name < 0 && value == 0))
        return FALSE;
    gssize proven = grasp_csv_find_column(csv, row, "provenoptimal|proven|optimal|isoptimal");
    *columns = (Columns){row + 1, (size_t)MAX(name, 0), (size_t)value,
                         proven == value ? -1 : proven, TRUE};
    return TRUE;
}

/* Without known headings a table is clear only if one column holds numbers: the second. */
static gboolean find_plain_columns(const GraspCsv *csv, Columns *columns)
{
    size_t first = 0, rows = grasp_csv_rows(csv);
    while (first < rows && !grasp_csv_is_number(csv, first, 1))
        first++;
    for (size_t row = first; row < rows; row++)
        for (size_t column = 2; column < grasp_csv_cells(csv, row); column++)
            if (grasp_csv_is_number(csv, row, column))
                return FALSE;
    *columns = (Columns){first, 0, 1, 2, FALSE};
    return first < rows &&
           (first == 0 || grasp_csv_find_column(csv, first - 1, OTHER_HEADINGS) != 1);
}

static gboolean find_columns(const GraspCsv *csv, Columns *columns)
{
    size_t rows = MIN(grasp_csv_rows(csv), MOST_TITLE_ROWS);
    for (size_t row = 0; row < rows; row++)
        if (find_header(csv, row, columns))
            return TRUE;
    return find_plain_columns(csv, columns);
}

static void add_entry(BestKnownTable *table, GraspText *text, int line, const char *name,
                      BestKnown known)
{
    g_autofree char *key = key_of(name);
    Entry *entry = g_hash_table_lookup(table->entries, key);
    if (!entry) {
        entry = g_new(Entry, 1);
        *entry = (Entry){known, g_strdup_printf("%s:%d", grasp_text_name(text), line)};
        g_hash_table_insert(table->entries, g_steal_pointer(&key), entry);
    } else if (entry->known.value != known.value) {
        grasp_text_fail_at(text, line, "%s has another best-known value at %s; keep one of them",
                           name, entry->place);
    }
}

/* Without quotes, the comma of 1,578 parts two cells, and pushes the rest of the row along. */
static gboolean is_shifted(const GraspCsv *csv, size_t row, const Columns *columns)
{
    if (!columns->is_headed)
        return FALSE;
    size_t headings = grasp_csv_cells(csv, columns->first_row - 1);
    for (size_t column = columns->value + 1; column < grasp_csv_cells(csv, row); column++) {
        gboolean is_long_flag =
            (gssize)column == columns->proven && strlen(grasp_csv_cell(csv, row, column)) == 3;
        if ((column >= headings || is_long_flag) && grasp_csv_is_number(csv, row, column))
            return TRUE;
    }
    return FALSE;
}

static void read_row(BestKnownTable *table, GraspText *text, const GraspCsv *csv, size_t row,
                     const Columns *columns)
{
    static const char *const unknown[] = {"",    "-",    "?",       "na", "nan",
                                          "n/a", "#n/a", "unknown", NULL};
    static const char *const yes[] = {"yes", "y", "true", "1", "x", "opt", "optimal", NULL};
    const char *name = grasp_csv_cell(csv, row, columns->name);
    if (!*name || is_one_of(grasp_csv_cell(csv, row, columns->value), unknown))
        return;
    if (is_shifted(csv, row, columns))
        grasp_text_fail_at(text, grasp_csv_line(csv, row),
                           "%s has a number where the header has none; write the value without "
                           "thousands separators, or give the column a heading",
                           name);
    BestKnown known = {grasp_csv_number(csv, row, columns->value, "the best-known value"),
                       columns->proven >= 0 &&
                           is_one_of(grasp_csv_cell(csv, row, (size_t)columns->proven), yes)};
    if (!grasp_text_failed(text))
        add_entry(table, text, grasp_csv_line(csv, row), name, known);
}

static char *guess_of(const GraspText *text, const GraspCsv *csv, const Columns *columns)
{
    if (columns->is_headed || columns->first_row == 0)
        return NULL;
    const char *heading = grasp_csv_cell(csv, columns->first_row - 1, columns->value);
    return *heading ? g_strdup_printf("%s: the column '%s' is taken as the best-known values; "
                                      "head it 'best_known' if that is meant",
                                      grasp_text_name(text), heading)
                    : NULL;
}

void best_known_table_parse(BestKnownTable *table, GraspText *text)
{
    g_autoptr(GraspCsv) csv = grasp_csv_read(text);
    Columns columns;
    if (!csv)
        return;
    if (!find_columns(csv, &columns)) {
        grasp_text_fail_at(text, 0,
                           "cannot tell which columns hold the names and the best-known values; "
                           "head them 'instance' and 'best_known'");
        return;
    }
    g_free(table->guess);
    table->guess = guess_of(text, csv, &columns);
    table->is_doubtful =
        table->guess && grasp_csv_find_column(csv, columns.first_row - 1, DOUBTFUL_HEADINGS) == 1;
    for (size_t row = columns.first_row; row < grasp_csv_rows(csv) && !grasp_text_failed(text);
         row++)
        read_row(table, text, csv, row, &columns);
}

gboolean best_known_table_read(BestKnownTable *table, const char *path, GError **error)
{
    g_autoptr(GraspText) text = grasp_text_open(path, error);
    if (!text)
        return FALSE;
    best_known_table_parse(table, text);
    if (!grasp_text_finish(text, error))
        return FALSE;
    if (grasp_text_note(text))
        print_note("%s", grasp_text_note(text));
    if (table->guess)
        (table->is_doubtful ? print_warning : print_note)("%s", table->guess);
    return TRUE;
}

char *best_known_path_beside(const char *instance_path, const GraspProblem *problem,
                             const GraspSettings *settings)
{
    g_autofree char *changes = load_settings_text(problem, settings);
    g_autofree char *folder = g_path_get_dirname(instance_path);
    g_autofree char *path = g_build_filename(folder, "best-known.csv", NULL);
    return !*changes && g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_steal_pointer(&path) : NULL;
}

const BestKnown *best_known_table_find(const BestKnownTable *table, const char *instance_path)
{
    g_autofree char *key = key_of(instance_path);
    const Entry *entry = g_hash_table_lookup(table->entries, key);
    return entry ? &entry->known : NULL;
}

gboolean best_known_target_parse(const char *text, double *percent)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*best[-_ ]?known\\s*(?:(?:within|\\+)\\s*([0-9.,]+)\\s*%\\s*)?$",
                    G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, text, 0, &match))
        return FALSE;
    g_autofree char *number = g_match_info_fetch(match, 1);
    *percent = 0;
    return !number || !*number || grasp_parse_number(number, percent, NULL);
}

double best_known_target(double best_known, double percent, GraspSense sense)
{
    double slack = fabs(best_known) * percent / 100;
    return sense == GRASP_MAXIMIZE ? best_known - slack : best_known + slack;
}
