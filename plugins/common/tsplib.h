/* The files of TSPLIB and CVRPLIB: lines of `KEYWORD : value`, and sections of numbers. */
#ifndef COMMON_TSPLIB_H
#define COMMON_TSPLIB_H

#include "network.h"
#include "words.h"

#include <grasp/problem.h>

#define TSPLIB_MOST_NODES 2000000

/* The row that tsplib_read() needs among the problem's settings. */
#define TSPLIB_ROUNDING_SETTING                                                                    \
    {                                                                                              \
        .name = "rounding", .type = GRASP_SETTING_CHOICE, .words = "off|on", .preset = "on",       \
        .help = "round the distances between coordinates to whole numbers, as TSPLIB does",        \
        .flags = GRASP_SETTING_FOR_LOAD                                                            \
    }

/* What a kind of problem adds to the keywords about nodes and distances. */
typedef struct {
    const char *problem;
    const char *const *types; /* the values of TYPE that it takes; ends with NULL */
    /* Reads the value or the section of `keyword`, or returns FALSE if it is unknown. Optional. */
    gboolean (*read)(Words *words, const char *keyword, void *context);
    void *context;
} TsplibKind;

/* FALSE if the text failed. Either way, the caller clears `network`. */
gboolean tsplib_read(GraspLoad *load, const TsplibKind *kind, Network *network);

/* The next keyword in capitals, for g_free(), with its colon passed over. NULL at the end. */
char *tsplib_keyword(Words *words);

/* Reads a section that has a line for each node: its number, and `width` values. Returns those, in
 * the order of the nodes, for g_free(); NULL after an error. */
double *tsplib_read_rows(Words *words, const char *section, int32_t size, size_t width);

/* Reads EDGE_WEIGHT_SECTION to a full table, likewise. */
double *tsplib_read_table(Words *words, const char *format, int32_t size);

#endif
