/* The public headers of release 1.1, without their comments. Never change this file. */
#include <glib.h>
#include <stddef.h>
#include <stdint.h>
#define GRASP_API_H
#define GRASP_VERSION "1.1.0"
#define GRASP_API __attribute__((visibility("default")))
GRASP_API const char *grasp_version(void);
#define GRASP_TEXT_H
typedef struct GraspText GraspText;
#define GRASP_TEXT_MOST_BYTES ((size_t)1 << 30)
GRASP_API GraspText *grasp_text_open(const char *path, GError **error);
GRASP_API char *grasp_text_file(const char *path);
GRASP_API GraspText *grasp_text_new(const char *name, const void *bytes, size_t length,
                                    GError **error);
GRASP_API void grasp_text_free(GraspText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspText, grasp_text_free)
GRASP_API const char *grasp_text_name(const GraspText *text);
GRASP_API const char *grasp_text_contents(const GraspText *text);
GRASP_API int32_t grasp_text_integer(GraspText *text, const char *what, int32_t minimum,
                                     int32_t maximum);
GRASP_API double grasp_text_number(GraspText *text, const char *what);
GRASP_API double *grasp_text_numbers(GraspText *text, const char *what, size_t count);
GRASP_API gboolean grasp_text_at_end(GraspText *text);
GRASP_API char *grasp_text_word(GraspText *text, const char *what);
GRASP_API char *grasp_text_read_line(GraspText *text);
GRASP_API size_t grasp_text_values_left(GraspText *text);
GRASP_API size_t grasp_text_skip_line(GraspText *text);
GRASP_API void grasp_text_rewind(GraspText *text);
GRASP_API int grasp_text_line(const GraspText *text);
GRASP_API const char *grasp_text_note(const GraspText *text);
GRASP_API void grasp_text_fail(GraspText *text, const char *format, ...) G_GNUC_PRINTF(2, 3);
GRASP_API void grasp_text_fail_at(GraspText *text, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
GRASP_API void grasp_text_fail_too_large(GraspText *text, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
GRASP_API gboolean grasp_text_refuse_foreign(GraspText *text, const char *wanted);
GRASP_API gboolean grasp_text_failed(const GraspText *text);
GRASP_API gboolean grasp_text_finish(GraspText *text, GError **error);
GRASP_API gboolean grasp_parse_number(const char *value, double *number, GError **error);
GRASP_API gboolean grasp_parse_whole_number(const char *value, double *number, GError **error);
#define GRASP_NUMBER_SIZE 32
GRASP_API char *grasp_format_number(char buffer[GRASP_NUMBER_SIZE], double number);
#define GRASP_SETTINGS_H
typedef enum {
    GRASP_SETTING_CHOICE,
    GRASP_SETTING_INTEGER,
    GRASP_SETTING_NUMBER,
    GRASP_SETTING_DURATION,
    GRASP_SETTING_SEED,
    GRASP_SETTING_TEXT,
    GRASP_SETTING_FILE,
} GraspSettingType;
typedef enum {
    GRASP_SETTING_FOR_LOAD = 1 << 0,
    GRASP_SETTING_PERCENT = 1 << 1,
    GRASP_SETTING_ARRAY = 1 << 2,
    GRASP_SETTING_LATER = 1 << 3,
} GraspSettingFlags;
typedef struct {
    const char *name;
    GraspSettingType type;
    double minimum, maximum;
    const char *words;
    const char *preset;
    const char *help;
    unsigned flags;
    void *reserved[2];
} GraspSetting;
GRASP_API char *grasp_setting_allowed(const GraspSetting *row);
typedef struct GraspProblem GraspProblem;
typedef struct GraspSettings GraspSettings;
GRASP_API GraspSettings *grasp_settings_new(const GraspProblem *problem);
GRASP_API GraspSettings *grasp_settings_copy(const GraspSettings *settings);
GRASP_API void grasp_settings_free(GraspSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspSettings, grasp_settings_free)
GRASP_API const GraspSetting *grasp_settings_row(const GraspSettings *settings, size_t index);
GRASP_API const GraspSetting *grasp_settings_find(const GraspSettings *settings, const char *name,
                                                  GError **error);
GRASP_API gboolean grasp_settings_set(GraspSettings *settings, const char *name, const char *value,
                                      GError **error);
GRASP_API gboolean grasp_settings_is_given(const GraspSettings *settings, const char *name);
GRASP_API const char *grasp_settings_text(const GraspSettings *settings, const char *name);
GRASP_API gboolean grasp_settings_is(const GraspSettings *settings, const char *name,
                                     const char *word);
GRASP_API double grasp_settings_number(const GraspSettings *settings, const char *name);
GRASP_API const char *grasp_nearest_name(const char *typed, const char *const *names);
#define GRASP_RANDOM_H
typedef struct {
    uint64_t state[4];
} GraspRandom;
GRASP_API void grasp_random_init(GraspRandom *random, uint64_t seed, uint64_t stream);
static inline uint64_t grasp_random_bits(GraspRandom *random)
{
    uint64_t *state = random->state;
    uint64_t sum = state[0] + state[3];
    uint64_t bits = ((sum << 23) | (sum >> 41)) + state[0];
    uint64_t shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 45) | (state[3] >> 19);
    return bits;
}
static inline int32_t grasp_random_below(GraspRandom *random, int32_t count)
{
    uint64_t bits = grasp_random_bits(random);
    uint64_t low = ((bits & 0xffffffffU) * (uint64_t)count) >> 32;
    return (int32_t)(((bits >> 32) * (uint64_t)count + low) >> 32);
}
static inline double grasp_random_unit(GraspRandom *random)
{
    return (double)(grasp_random_bits(random) >> 11) / 9007199254740992.0;
}
GRASP_API double grasp_random_exponential(GraspRandom *random);
GRASP_API void grasp_random_shuffle(GraspRandom *random, int32_t *values, int32_t count);
#define GRASP_NAMES_H
typedef struct GraspNames GraspNames;
GRASP_API GraspNames *grasp_names_new(void);
GRASP_API GraspNames *grasp_names_new_numbered(int32_t count);
GRASP_API void grasp_names_free(GraspNames *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspNames, grasp_names_free)
GRASP_API int32_t grasp_names_count(const GraspNames *names);
GRASP_API gboolean grasp_names_are_numbered(const GraspNames *names);
GRASP_API const char *grasp_names_at(const GraspNames *names, int32_t index);
GRASP_API int32_t grasp_names_find(const GraspNames *names, const char *name);
GRASP_API int32_t grasp_names_add(GraspNames *names, const char *name);
GRASP_API void grasp_names_append(GraspNames *names, const char *name);
GRASP_API char *grasp_names_explain(const GraspNames *names, const char *name, const char *kind);
#define GRASP_MEMORY_H
GRASP_API gboolean grasp_memory_check(double bytes, const char *purpose, GError **error);
#define GRASP_LISTS_H
#define GRASP_END (-2)
typedef struct {
    const int32_t *items;
    int32_t count;
    int32_t index;
} GraspList;
static inline gboolean grasp_next_list(const int32_t *solution, int32_t lists, GraspList *list)
{
    list->index = list->items ? list->index + 1 : 0;
    if (list->index >= lists)
        return FALSE;
    list->items = list->items ? list->items + list->count + 1 : solution;
    list->count = 0;
    while (list->items[list->count] != GRASP_END)
        list->count++;
    return TRUE;
}
#define GRASP_ERROR_H
#define GRASP_ERROR (grasp_error_quark())
typedef enum {
    GRASP_ERROR_INPUT,
    GRASP_ERROR_SETTING,
    GRASP_ERROR_PLUGIN,
    GRASP_ERROR_TOO_LARGE,
    GRASP_ERROR_NOT_APPLICABLE,
    GRASP_ERROR_INFEASIBLE,
    GRASP_ERROR_FAULT,
    GRASP_ERROR_SYSTEM,
} GraspError;
GRASP_API GQuark grasp_error_quark(void);
#define GRASP_DESCRIPTION_H
typedef struct GraspDescription GraspDescription;
GRASP_API const int32_t *grasp_description_start(const GraspDescription *description);
GRASP_API void grasp_description_add_table(GraspDescription *description, const char *title,
                                           ...) G_GNUC_NULL_TERMINATED;
GRASP_API void grasp_description_add_text(GraspDescription *description, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
GRASP_API void grasp_description_add_number(GraspDescription *description, double number);
GRASP_API void grasp_description_add_point(GraspDescription *description, const char *label,
                                           double x, double y);
typedef struct {
    const char *text;
    double number;
} GraspCell;
typedef struct {
    const char *title;
    size_t column_count, row_count;
    const char *const *headings;
    const GraspCell *cells;
} GraspTable;
typedef struct {
    const char *label;
    double x, y;
} GraspPoint;
GRASP_API const GraspTable *grasp_description_table(const GraspDescription *description,
                                                    size_t index);
GRASP_API const GraspPoint *grasp_description_point(const GraspDescription *description,
                                                    size_t index);
typedef enum {
    GRASP_PICTURE_MAP,
    GRASP_PICTURE_TIMELINE,
} GraspPictureKind;
typedef enum {
    GRASP_MARK_BOX,
    GRASP_MARK_LINE,
    GRASP_MARK_DOT,
    GRASP_MARK_ROW,
    GRASP_MARK_NOTE,
} GraspMarkKind;
typedef enum {
    GRASP_ROLE_PLAIN,
    GRASP_ROLE_MOVED,
    GRASP_ROLE_FIXED,
    GRASP_ROLE_EMPTY,
    GRASP_ROLE_BLOCKED,
    GRASP_ROLE_FLOW,
} GraspMarkRole;
typedef struct {
    GraspMarkKind kind;
    GraspMarkRole role;
    double x, y, to_x, to_y;
    const char *label;
    double weight;
    int32_t group;
    void *reserved[2];
} GraspMark;
GRASP_API void grasp_description_add_picture(GraspDescription *description, GraspPictureKind kind,
                                             const char *title_format, ...) G_GNUC_PRINTF(3, 4);
GRASP_API void grasp_description_add_mark(GraspDescription *description, const GraspMark *mark);
#define GRASP_MOST_MARKS 50000
typedef struct {
    GraspPictureKind kind;
    const char *title;
    size_t mark_count;
    const GraspMark *marks;
} GraspPicture;
GRASP_API const GraspPicture *grasp_description_picture(const GraspDescription *description,
                                                        size_t index);
GRASP_API void grasp_description_free(GraspDescription *description);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspDescription, grasp_description_free)
#define GRASP_CORES_H
GRASP_API int32_t grasp_usable_cores(void);
#define GRASP_BOUNDS_H
typedef struct {
    const void *view;
    double work;
    double lower;
    double upper;
} GraspBounding;
typedef struct {
    size_t size;
    const char *name;
    const char *summary;
    const char *view;
    int view_version;
    gboolean (*compute)(GraspBounding *bounding, GError **error);
    double (*least_work)(const void *view);
} GraspBoundMethod;
typedef struct {
    double lower, upper;
    const char *method;
    gboolean proven;
    double seconds;
    const char *lower_method, *upper_method;
    gboolean lower_proven, upper_proven;
} GraspBounds;
#define GRASP_INI_H
#define GRASP_INI_MOST_BYTES ((size_t)4 << 20)
typedef struct GraspIni GraspIni;
typedef struct {
    const char *key;
    const char *spelling;
    const char *value;
    const char *raw;
    const char *remark;
    int line;
} GraspIniEntry;
typedef struct {
    const char *name;
    int line;
    size_t entry_count;
    const GraspIniEntry *entries;
} GraspIniGroup;
GRASP_API GraspIni *grasp_ini_read(GraspText *text);
GRASP_API void grasp_ini_free(GraspIni *ini);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspIni, grasp_ini_free)
GRASP_API const GraspIniGroup *grasp_ini_group(const GraspIni *ini, size_t index);
GRASP_API const GraspIniEntry *grasp_ini_entry(const GraspIniGroup *group, const char *key);
GRASP_API char **grasp_ini_split(const char *raw, const char *separators);
GRASP_API char *grasp_ini_path(const GraspIni *ini, const char *value);
#define GRASP_CSV_H
typedef struct GraspCsv GraspCsv;
GRASP_API GraspCsv *grasp_csv_read(GraspText *text);
GRASP_API void grasp_csv_free(GraspCsv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspCsv, grasp_csv_free)
GRASP_API size_t grasp_csv_rows(const GraspCsv *csv);
GRASP_API size_t grasp_csv_cells(const GraspCsv *csv, size_t row);
GRASP_API int grasp_csv_line(const GraspCsv *csv, size_t row);
GRASP_API size_t grasp_csv_empty_rows_above(const GraspCsv *csv, size_t row);
GRASP_API const char *grasp_csv_cell(const GraspCsv *csv, size_t row, size_t column);
GRASP_API gboolean grasp_csv_is_number(const GraspCsv *csv, size_t row, size_t column);
GRASP_API double grasp_csv_number(const GraspCsv *csv, size_t row, size_t column, const char *what);
GRASP_API gssize grasp_csv_find_column(const GraspCsv *csv, size_t row, const char *headings);
#define GRASP_PHASES_H
typedef enum { GRASP_KERNEL_SCALAR, GRASP_KERNEL_AVX2, GRASP_KERNEL_AVX512 } GraspKernel;
typedef struct {
    const void *data;
    void *workspace;
    GraspRandom *random;
    int32_t *solution;
    double cost;
    double target;
    uint64_t moves;
    uint64_t *counters;
} GraspStep;
GRASP_API gboolean grasp_step_should_stop(GraspStep *step);
typedef enum { GRASP_DESCENT_BEST, GRASP_DESCENT_FIRST } GraspDescent;
typedef enum { GRASP_SEARCH_TABU, GRASP_SEARCH_ANNEAL } GraspSearch;
typedef struct {
    double work;
    double chance;
} GraspProspect;
typedef struct {
    const char *name;
    GraspProspect (*prospect)(const void *data, const void *workspace);
    void (*construct)(GraspStep *step);
} GraspSpecialist;
typedef struct {
    size_t size;
    void (*construct)(GraspStep *step, double alpha);
    void (*descend)(GraspStep *step, GraspDescent descent);
    void (*relink)(GraspStep *step, const int32_t *guide, double share);
    void (*tabu)(GraspStep *step, uint64_t moves, double reach);
    void (*anneal)(GraspStep *step, uint64_t sweeps, double reach);
    uint64_t (*search_length)(const void *data, GraspSearch search);
    GraspKernel widest_kernel;
    const GraspSpecialist *specialists;
} GraspPhases;
#define GRASP_PROBLEM_H
typedef enum {
    GRASP_PERMUTATION,
    GRASP_SUBSET,
    GRASP_LABELS,
    GRASP_LISTS,
} GraspEncoding;
typedef enum { GRASP_MINIMIZE, GRASP_MAXIMIZE } GraspSense;
typedef struct {
    int32_t length;
    int32_t labels;
    int32_t members;
    GraspSense sense;
    union {
        int32_t reserved[4];
        int32_t lists;
    };
} GraspShape;
typedef enum {
    GRASP_TRAIT_CYCLE = 1 << 0,
    GRASP_TRAIT_ALIKE = 1 << 1,
    GRASP_TRAIT_LONGEST_LIST = 1 << 2,
    GRASP_TRAIT_FEWEST_LABELS = 1 << 3,
} GraspTrait;
typedef enum {
    GRASP_MOVE_SWAP = 1 << 0,
    GRASP_MOVE_INSERT = 1 << 1,
    GRASP_MOVE_REVERSE = 1 << 2,
    GRASP_MOVE_FLIP = 1 << 3,
    GRASP_MOVE_RELABEL = 1 << 4,
    GRASP_MOVE_EXCHANGE = 1 << 5,
    GRASP_MOVE_SEGMENT = 1 << 6,
    GRASP_MOVE_TAILS = 1 << 7,
    GRASP_MOVE_OWN = 1 << 8,
} GraspMoveKind;
typedef struct {
    GraspMoveKind kind;
    int32_t first, second;
} GraspMove;
typedef struct {
    int32_t numbers[8];
} GraspOwnMove;
#define GRASP_UNSET (-1)
typedef struct {
    const char *name;
    size_t rows, columns;
    const double *values;
} GraspArray;
typedef struct {
    GraspText *text;
    const GraspSettings *settings;
    GraspShape shape;
    GError *error;
    unsigned traits;
    const GraspArray *arrays;
} GraspLoad;
static inline void grasp_load_lists(GraspLoad *load, int32_t items, int32_t lists)
{
    int64_t length = (int64_t)items + lists;
    load->shape.length = length <= G_MAXINT32 ? (int32_t)length : 0;
    load->shape.lists = lists;
}
GRASP_API GraspText *grasp_load_open(GraspLoad *load, const char *path);
GRASP_API void grasp_load_note(GraspLoad *load, const char *format, ...) G_GNUC_PRINTF(2, 3);
GRASP_API void grasp_load_warn(GraspLoad *load, const char *format, ...) G_GNUC_PRINTF(2, 3);
GRASP_API gboolean grasp_load_failed(const GraspLoad *load);
GRASP_API void grasp_load_start(GraspLoad *load, const int32_t *solution);
typedef struct {
    const char *name;
    const char *help;
} GraspCounter;
struct GraspProblem {
    size_t size;
    const char *name;
    const char *summary;
    GraspEncoding encoding;
    GraspSense sense;
    void *(*load)(GraspLoad *load);
    void (*unload)(void *data);
    double (*cost)(const void *data, const int32_t *solution);
    double (*violation)(const void *data, const int32_t *solution);
    const GraspSetting *settings;
    const GraspCounter *counters;
    void *(*workspace_new)(const void *data, const GraspSettings *settings, GraspKernel kernel,
                           GError **error);
    void (*workspace_free)(void *workspace);
    const GraspPhases *phases;
    int32_t (*distance)(const void *data, const int32_t *first, const int32_t *second);
    void (*describe)(const void *data, const int32_t *solution, GraspDescription *description);
    gboolean (*read_solution)(const void *data, GraspText *text, int32_t *solution);
    const void *(*view)(const void *data, const char *name, int version);
    const char *default_bounds;
    unsigned moves;
    double (*price)(const GraspStep *step, int32_t entry, int32_t value);
    double (*delta)(const GraspStep *step, const GraspMove *move);
    double (*violation_delta)(const GraspStep *step, const GraspMove *move);
    void (*scan)(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas);
    void (*prepare)(const GraspStep *step);
    void (*update)(const GraspStep *step, const GraspMove *move);
    unsigned traits;
    double (*ideal)(const void *data);
    double (*remoteness)(const void *data, int32_t first, int32_t second);
    int32_t (*focus)(const GraspStep *step, int32_t *entries);
    double (*segment_delta)(const GraspStep *step, int32_t first, int32_t count, int32_t second);
    void (*insertion)(const GraspStep *step, GraspList list, int32_t item, double *prices,
                      double *violations);
    double (*list_cost)(const void *data, GraspList list);
    double (*list_violation)(const void *data, GraspList list);
    gboolean (*draw_move)(const GraspStep *step, GraspOwnMove *move);
    void (*apply_move)(const GraspStep *step, const GraspOwnMove *move, int32_t *solution);
    double (*judge_move)(const GraspStep *step, const GraspOwnMove *move, double *violation);
    void (*fill_template)(GraspDescription *sheets);
    gboolean (*take_error)(const void *data, GError **error);
    char *(*explain_violation)(const void *data, const int32_t *solution);
};
GRASP_API GraspDescription *grasp_problem_template(const GraspProblem *problem);
#define GRASP_PLUGIN_H
#define GRASP_ABI_VERSION 1
typedef struct {
    uint32_t abi_version;
    size_t size;
    const char *name;
    const char *summary;
    const GraspProblem *const *problems;
    const GraspBoundMethod *const *bound_methods;
} GraspPlugin;
GRASP_API const GraspPlugin *grasp_plugin(void);
#define GRASP_EXPORT_PROBLEM(problem)                                                              \
    const GraspPlugin *grasp_plugin(void)                                                          \
    {                                                                                              \
        static const GraspProblem *const problems[] = {&(problem), NULL};                          \
        static const GraspPlugin plugin = {                                                        \
            GRASP_ABI_VERSION, sizeof(GraspPlugin), NULL, NULL, problems, NULL};                   \
        return &plugin;                                                                            \
    }
#define GRASP_GRAPH_H
#define GRASP_GRAPH_MOST_VERTICES 10000000
#define GRASP_GRAPH_MOST_EDGES 100000000
typedef enum {
    GRASP_GRAPH_DIRECTED = 1 << 0,
    GRASP_GRAPH_SIMPLE = 1 << 1,
    GRASP_GRAPH_EDGES_ONLY = 1 << 2,
} GraspGraphFlags;
typedef struct {
    int32_t from, to;
    double weight;
} GraspEdge;
typedef struct {
    int32_t vertices;
    gboolean directed;
    gboolean weighted;
    size_t edge_count;
    GraspEdge *edges;
    size_t *start;
    int32_t *neighbours;
    double *weights;
    char **names;
    int32_t first_number;
} GraspGraph;
GRASP_API GraspGraph *grasp_graph_read(GraspLoad *load, GraspText *text, unsigned flags);
GRASP_API void grasp_graph_free(GraspGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspGraph, grasp_graph_free)
GRASP_API void grasp_graph_describe_vertex(const GraspGraph *graph, int32_t vertex,
                                           GraspDescription *description);
#define GRASP_REGISTRY_H
typedef struct GraspRegistry GraspRegistry;
GRASP_API GraspRegistry *grasp_registry_new(void);
GRASP_API void grasp_registry_free(GraspRegistry *registry);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspRegistry, grasp_registry_free)
GRASP_API gboolean grasp_registry_add(GraspRegistry *registry, const GraspPlugin *plugin,
                                      GError **error);
GRASP_API const GraspProblem *grasp_registry_find_problem(GraspRegistry *registry, const char *name,
                                                          GError **error);
GRASP_API const GraspPlugin *grasp_registry_plugin(const GraspRegistry *registry, size_t index);
GRASP_API const GraspPlugin *grasp_registry_plugin_of(const GraspRegistry *registry,
                                                      const GraspProblem *problem);
GRASP_API const char *grasp_registry_path(const GraspRegistry *registry, const GraspPlugin *plugin);
GRASP_API const char *grasp_registry_refusal(const GraspRegistry *registry, size_t index);
#define GRASP_TABLE_H
#define GRASP_MOST_NAMES 10000
#define GRASP_MOST_LISTED_NAMES 2000000
#define GRASP_NOWHERE SIZE_MAX
#define GRASP_FACILITY_HEADINGS                                                                    \
    "facility|facilities|department|departments|dept|machine|activity|team|who|"                   \
    "departmentname|abteilung|guest|person"
#define GRASP_LOCATION_HEADINGS                                                                    \
    "location|locations|loc|room|rooms|site|bay|place|position|slot|where|raum|"                   \
    "currentlocation|currentroom|table|rack"
#define GRASP_CAPACITY_HEADINGS "capacity|seats|places|slots|holds|desks|beds|occupancy|plätze"
#define GRASP_TODAY_TITLES "today|todayslayout|currentlayout|current|asis"
typedef struct GraspSheet GraspSheet;
GRASP_API GraspSheet *grasp_sheet_open(GraspLoad *load, const char *path, const char *titles);
GRASP_API GraspSheet *grasp_sheet_read(GraspLoad *load, GraspText *text);
GRASP_API void grasp_sheet_free(GraspSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspSheet, grasp_sheet_free)
GRASP_API void grasp_sheet_allow_many(GraspSheet *sheet);
GRASP_API gboolean grasp_load_is_workbook(const GraspLoad *load);
GRASP_API GraspSettings *grasp_load_settings(GraspLoad *load);
typedef struct {
    size_t top, bottom, left, right;
} GraspExtent;
typedef struct {
    const char *headings;
    gboolean required;
    size_t index;
} GraspColumn;
GRASP_API gboolean grasp_sheet_find_columns(const GraspSheet *sheet, GraspColumn *columns,
                                            GraspExtent *records);
GRASP_API const char *grasp_sheet_cell(const GraspSheet *sheet, size_t row, size_t column);
GRASP_API gboolean grasp_sheet_is_blank(const GraspSheet *sheet, size_t row, size_t column);
GRASP_API gboolean grasp_sheet_is_number(const GraspSheet *sheet, size_t row, size_t column);
GRASP_API double grasp_sheet_number(const GraspSheet *sheet, size_t row, size_t column,
                                    const char *what);
GRASP_API int32_t grasp_sheet_name(const GraspSheet *sheet, size_t row, size_t column,
                                   const GraspNames *names, const char *kind);
GRASP_API int32_t grasp_sheet_add_name(const GraspSheet *sheet, size_t row, size_t column,
                                       GraspNames *names, gboolean may_repeat);
GRASP_API gboolean grasp_sheet_fail(const GraspSheet *sheet, size_t row, size_t column,
                                    const char *format, ...) G_GNUC_PRINTF(4, 5);
GRASP_API gboolean grasp_sheet_failed(const GraspSheet *sheet);
GRASP_API void grasp_sheet_note(const GraspSheet *sheet, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
GRASP_API const GraspCsv *grasp_sheet_csv(const GraspSheet *sheet);
typedef struct {
    GraspNames *names;
    double *entries;
    GraspEdge *edges;
    size_t edge_count;
} GraspMatrix;
GRASP_API void grasp_matrix_free(GraspMatrix *matrix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspMatrix, grasp_matrix_free)
#define GRASP_FLOW_SETTINGS                                                                        \
    {.name = "mirror-flows",                                                                       \
     .type = GRASP_SETTING_CHOICE,                                                                 \
     .words = "auto|off|on",                                                                       \
     .preset = "auto",                                                                             \
     .flags = GRASP_SETTING_FOR_LOAD,                                                              \
     .help = "whether a blank flow equals the opposite one; auto: in a half-filled matrix"},       \
        {.name = "unit-costs",                                                                     \
         .type = GRASP_SETTING_FILE,                                                               \
         .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                    \
         .help = "a table of what a unit of each flow costs for a unit of distance"},              \
        {.name = "closeness",                                                                      \
         .type = GRASP_SETTING_FILE,                                                               \
         .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                    \
         .help = "a table of closeness ratings: a chart, or a list of from, to, rating"},          \
        {.name = "closeness-scale",                                                                \
         .type = GRASP_SETTING_TEXT,                                                               \
         .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                    \
         .help = "what ratings are worth, if not A=4 E=3 I=2 O=1 U=0 X=-1"},                       \
    {                                                                                              \
        .name = "closeness-weight", .type = GRASP_SETTING_NUMBER, .maximum = 1e9,                  \
        .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER,                                     \
        .help = "the flow that one point of a rating is worth, if not 1"                           \
    }
GRASP_API GraspMatrix *grasp_load_flows(GraspLoad *load, const GraspSettings *settings,
                                        const GraspNames *known, int32_t places);
GRASP_API GraspMatrix *grasp_load_many_flows(GraspLoad *load, const GraspSettings *settings,
                                             int32_t places);
GRASP_API GraspMatrix *grasp_sheet_distances(const GraspSheet *sheet);
GRASP_API GraspMatrix *grasp_sheet_points(GraspSheet *sheet, const GraspNames *known);
typedef struct {
    const GraspNames *names;
    const char *kind;
    const char *headings;
} GraspSide;
GRASP_API double *grasp_sheet_costs(GraspSheet *sheet, const GraspSide sides[2]);
typedef struct {
    GraspExtent records;
    size_t columns[2];
    size_t header;
    gboolean headed;
} GraspPairs;
GRASP_API gboolean grasp_sheet_find_pairs(GraspSheet *sheet, const GraspSide sides[2],
                                          GraspPairs *pairs);
#define GRASP_INSTANCE_H
typedef struct GraspInstance GraspInstance;
GRASP_API GraspInstance *grasp_instance_load(const GraspRegistry *registry,
                                             const GraspProblem *problem, const char *path,
                                             const GraspSettings *settings, GError **error);
GRASP_API GraspInstance *grasp_instance_read(const GraspRegistry *registry,
                                             const GraspProblem *problem, GraspText *text,
                                             const GraspSettings *settings, GError **error);
GRASP_API GraspInstance *grasp_instance_from_arrays(const GraspRegistry *registry,
                                                    const GraspProblem *problem,
                                                    const GraspArray *arrays,
                                                    const GraspSettings *settings, GError **error);
GRASP_API void grasp_instance_free(GraspInstance *instance);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspInstance, grasp_instance_free)
GRASP_API const GraspProblem *grasp_instance_problem(const GraspInstance *instance);
GRASP_API const GraspShape *grasp_instance_shape(const GraspInstance *instance);
GRASP_API const char *grasp_instance_checksum(const GraspInstance *instance);
GRASP_API const char *const *grasp_instance_notes(const GraspInstance *instance);
GRASP_API const char *const *grasp_instance_warnings(const GraspInstance *instance);
GRASP_API const char *const *grasp_instance_files(const GraspInstance *instance);
GRASP_API gboolean grasp_instance_is_valid(const GraspInstance *instance, const int32_t *solution);
GRASP_API gboolean grasp_shape_admits(const GraspShape *shape, GraspEncoding encoding,
                                      const int32_t *solution);
GRASP_API double grasp_instance_cost(const GraspInstance *instance, const int32_t *solution);
GRASP_API double grasp_instance_violation(const GraspInstance *instance, const int32_t *solution);
GRASP_API char *grasp_instance_format_solution(const GraspInstance *instance,
                                               const int32_t *solution);
GRASP_API GraspDescription *grasp_instance_describe(const GraspInstance *instance,
                                                    const int32_t *solution);
GRASP_API GraspDescription *grasp_instance_describe_run(const GraspInstance *instance,
                                                        const int32_t *solution,
                                                        const GraspSettings *settings);
GRASP_API gboolean grasp_instance_take_error(const GraspInstance *instance, GError **error);
GRASP_API int32_t *grasp_instance_read_solution(const GraspInstance *instance, const char *path,
                                                char ***notes, GError **error);
GRASP_API const GraspBounds *grasp_instance_bounds(const GraspInstance *instance,
                                                   const GraspSettings *settings, GError **error);
GRASP_API void grasp_instance_adopt_bounds(const GraspInstance *instance,
                                           const GraspSettings *settings,
                                           const GraspBounds *bounds);
GRASP_API char **grasp_instance_bound_methods(const GraspInstance *instance);
#define GRASP_SOLVE_H
typedef enum {
    GRASP_STOP_ITERATIONS,
    GRASP_STOP_TIME,
    GRASP_STOP_TARGET,
    GRASP_STOP_STALL,
    GRASP_STOP_OPTIMAL,
    GRASP_STOP_INTERRUPTED,
} GraspStop;
GRASP_API const char *grasp_stop_name(GraspStop stop);
#define GRASP_GATE_BINS 1000
typedef struct {
    uint64_t seen, discarded;
    double limit;
    double mean, deviation, minimum, maximum;
    double correlation;
    uint64_t histogram[GRASP_GATE_BINS];
} GraspGate;
typedef struct {
    double seconds;
    uint64_t iteration;
    double cost;
} GraspImprovement;
typedef struct {
    double cost;
    int32_t *solution;
    uint64_t iterations;
    uint64_t discarded;
    uint64_t moves;
    double seconds;
    double seconds_to_best;
    GraspStop stop;
    uint64_t seed;
    const char *kernel;
    GraspBounds *bounds;
    double certified_gap;
    double start_cost;
    GraspGate *initial_gate;
    GraspGate *search_gate;
    GraspImprovement *trace;
    size_t trace_length;
    uint64_t *counters;
    char **warnings;
    int32_t threads_used;
} GraspResult;
GRASP_API void grasp_result_free(GraspResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspResult, grasp_result_free)
typedef struct {
    double seconds;
    uint64_t iterations;
    double cost;
    double done;
} GraspProgress;
typedef gboolean (*GraspProgressFunc)(const GraspProgress *progress, void *user_data);
GRASP_API gboolean grasp_solve_check(const GraspInstance *instance, const GraspSettings *settings,
                                     GError **error);
GRASP_API double grasp_solve_time_limit(const GraspSettings *settings);
GRASP_API GraspResult *grasp_solve(const GraspInstance *instance, const GraspSettings *settings,
                                   GraspProgressFunc progress, void *user_data, GError **error);
#define GRASP_CHECK_H
typedef enum {
    GRASP_VERDICT_STARTED,
    GRASP_VERDICT_PASSED,
    GRASP_VERDICT_SKIPPED,
    GRASP_VERDICT_DOUBTFUL,
    GRASP_VERDICT_FAILED,
} GraspVerdict;
typedef struct {
    GraspVerdict verdict;
    const char *subject;
    const char *message;
    const char *example;
} GraspFinding;
typedef void (*GraspFindingFunc)(const GraspFinding *finding, void *user_data);
GRASP_API gboolean grasp_check(const GraspInstance *instance, const GraspSettings *settings,
                               GraspFindingFunc report, void *user_data, GError **error);
#define GRASP_GRASP_H
