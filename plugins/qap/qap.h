/* A loaded QAP: what the readers make and the search works on. */
#ifndef QAP_QAP_H
#define QAP_QAP_H

#include "layout.h"
#include "views/qap_matrices.h"

#include <grasp/grasp.h>

/* With matrices, and in the sparse form. */
#define QAP_MOST_FACILITIES GRASP_MOST_NAMES
#define QAP_MOST_SEATS GRASP_MOST_LISTED_NAMES

typedef struct QapModel QapModel;
typedef struct QapSparse QapSparse;

typedef struct {
    QapMatrices matrices; /* owned; with as many facilities as seats */
    QapSparse *sparse;    /* or NULL. Beside it the matrices may have only `n` and `divisor` */
    GraspSense sense;
    QapLayout *layout; /* names and coordinates */
    QapModel *model;   /* the form that the search prefers */
    gboolean limits_moves;
    int32_t most_moves; /* from today's layout */
} Qap;

/* The rows of the plugin's table of settings that qap_read() reads. Each is also a key of an
 * instance file, which a setting that is given overrides. A preset, and the order of the rows,
 * count in the checksum of every instance, so a new row has no preset, and is QAP_LATER. */
// clang-format off
#define QAP_PART(part, text)                                                                       \
    {.name = (part), .type = GRASP_SETTING_FILE, .flags = GRASP_SETTING_FOR_LOAD, .help = (text)}
#define QAP_MATRIX(part, text)                                                                     \
    {.name = (part), .type = GRASP_SETTING_FILE, .help = (text),                                   \
     .flags = GRASP_SETTING_FOR_LOAD | GRASP_SETTING_ARRAY}
#define QAP_CHOICE(choice, all, first, text)                                                       \
    {.name = (choice), .type = GRASP_SETTING_CHOICE, .flags = GRASP_SETTING_FOR_LOAD,              \
     .words = (all), .preset = (first), .help = (text)}
#define QAP_LATER (GRASP_SETTING_FOR_LOAD | GRASP_SETTING_LATER)
#define QAP_FILE(part, text)                                                                       \
    {.name = (part), .type = GRASP_SETTING_FILE, .flags = QAP_LATER, .help = (text)}
#define QAP_TEXT(part, text)                                                                       \
    {.name = (part), .type = GRASP_SETTING_TEXT, .flags = QAP_LATER, .help = (text)}
#define QAP_WORD(part, all, text)                                                                  \
    {.name = (part), .type = GRASP_SETTING_CHOICE, .flags = QAP_LATER, .words = (all),             \
     .help = (text)}
#define QAP_FILE_SETTINGS                                                                          \
    QAP_MATRIX("flows", "a table of flows: a matrix, or a list of from, to, amount"),              \
    QAP_MATRIX("distances", "a table of distances: a matrix, or a list of from, to, distance"),    \
    QAP_PART("coordinates", "a table of locations: name, x, y and perhaps z"),                     \
    QAP_MATRIX("placement-costs", "a table of what each facility costs at each location"),         \
    QAP_PART("fixed", "a table of facility, location: placements that must be made"),              \
    QAP_PART("forbidden", "a table of facility, location: placements that must not be made"),      \
    QAP_FILE("rules", "a table of facility, rule, location, where a rule is fixed or forbidden"),  \
    QAP_FILE("capacities", "a table of location, capacity: how many facilities each holds"),       \
    QAP_FILE("today", "a table of facility, location and perhaps move cost: the layout now"),      \
    {.name = "move-cost", .type = GRASP_SETTING_NUMBER, .flags = QAP_LATER,                        \
     .maximum = 1e15, .help = "what it costs to move a facility from today's location"},           \
    {.name = "most-moves", .type = GRASP_SETTING_INTEGER, .flags = QAP_LATER,                      \
     .maximum = QAP_MOST_FACILITIES,                                                               \
     .help = "the most facilities that may leave today's location"},                               \
    QAP_CHOICE("metric", "euclidean|manhattan|rectilinear|chebyshev|squared-euclidean",            \
               "euclidean", "how coordinates give distances"),                                     \
    GRASP_FLOW_SETTINGS,                                                                           \
    {.name = "decimals", .type = GRASP_SETTING_INTEGER, .flags = GRASP_SETTING_FOR_LOAD,           \
     .maximum = 15, .words = "auto", .preset = "auto",                                             \
     .help = "the decimals that entries keep; auto keeps all that an exact cost allows"},          \
    QAP_CHOICE("maximize", "off|on", "off", "seek the highest cost, not the lowest"),              \
    QAP_FILE("graph", "a graph in any format, whose edges are the flows"),                         \
    QAP_FILE("match", "a second graph: pair the vertices so that the edges agree most"),           \
    QAP_WORD("directed", "off|on", "whether the edges of graph and match lead one way"),           \
    QAP_TEXT("mesh", "the locations are a mesh of these sizes, such as 80x59"),                    \
    QAP_TEXT("hierarchy", "they are the cores of a machine, such as 4x2x8: nodes, sockets, cores"),\
    QAP_TEXT("level-distances", "how far cores are apart at each level, such as 100:10:1"),        \
    QAP_WORD("form", "auto|dense|sparse", "search on matrices or on lists, if not auto")
// clang-format on

/* Reads an instance in any form, and sets `load->shape`. NULL on failure. `model` is left NULL. */
Qap *qap_read(GraspLoad *load);
/* Frees all but `model`. */
void qap_free(Qap *qap);

/* The plain cost function. It takes no notice of forbidden placements. */
double qap_cost(const Qap *qap, const int32_t *place);
/* The same before it is divided. It needs the matrices. */
int64_t qap_sum(const Qap *qap, const int32_t *place);

/* Moves facilities, keeping most where they are, until none is at a forbidden location. The
 * readers refuse an instance for which that cannot be done. Safe on any thread. */
void qap_repair(const Qap *qap, int32_t *place);
/* The same for any rules. Returns -1, or a facility for which no location can be freed. */
int32_t qap_match(int32_t n, const uint8_t *forbidden, int32_t *place);

/* Callbacks of GraspProblem; `data` is a Qap. The violation counts forbidden placements, and the
 * moves past the limit. */
double qap_violation(const void *data, const int32_t *place);
void qap_describe(const void *data, const int32_t *place, GraspDescription *description);
void qap_describe_matching(const Qap *qap, const int32_t *place, GraspDescription *description);
gboolean qap_read_solution(const void *data, GraspText *text, int32_t *place);
void qap_template(GraspDescription *description);

#endif
