/* From files to a plant whose departments may fit. */
#ifndef AREAS_READ_H
#define AREAS_READ_H

#include "plant.h"

#include <grasp/table.h>

// clang-format off
#define AREAS_TABLE(table, text)                                                                   \
    {.name = (table), .type = GRASP_SETTING_FILE, .flags = GRASP_SETTING_FOR_LOAD, .help = (text)}
#define AREAS_SETTINGS                                                                             \
    AREAS_TABLE("departments", "a table of department, area, and max ratio or min side"),          \
    AREAS_TABLE("flows", "a table of flows: a matrix, or a list of from, to, amount"),             \
    {.name = "floor", .type = GRASP_SETTING_TEXT, .flags = GRASP_SETTING_FOR_LOAD,                 \
     .help = "the floor's width and height, such as 40x30"},                                       \
    AREAS_TABLE("fixed", "a table of department, x, y, width, height: those that may not move"),   \
    AREAS_TABLE("blocked", "a table of x, y, width, height: columns, aisles and the like"),        \
    AREAS_TABLE("today", "a table of department, x, y, width, height: the layout now"),            \
    {.name = "max-ratio", .type = GRASP_SETTING_NUMBER, .minimum = 1, .maximum = 1e6,              \
     .preset = "4", .flags = GRASP_SETTING_FOR_LOAD,                                               \
     .help = "the greatest ratio of its sides, for a department without a limit of its own"},      \
    {.name = "metric", .type = GRASP_SETTING_CHOICE, .words = "manhattan|rectilinear|euclidean",   \
     .flags = GRASP_SETTING_FOR_LOAD,                                                              \
     .help = "the distance between centres, if not manhattan or a benchmark file's own"},          \
    GRASP_FLOW_SETTINGS
// clang-format on

/* Whether `text`, which loses its outer blanks, is a length in range. */
gboolean parse_length(char *text, double *length);

/* Each returns FALSE once the load has failed. */

gboolean read_plant(Plant *plant, GraspLoad *load);

/* Whether the text starts as the literature's files do. It is left at its start. */
gboolean is_benchmark(GraspText *text);
gboolean read_benchmark(Plant *plant, GraspLoad *load);

/* Adds their names to `names`. */
gboolean read_departments(Plant *plant, const GraspSheet *sheet, double usual_ratio,
                          GraspNames *names);
/* The tables `fixed`, `today` and `blocked`. */
gboolean read_places(Plant *plant, GraspLoad *load, const GraspSettings *settings,
                     const GraspNames *names);

/* Fills in the obstacles, and refuses a plant that is sure to have no layout. */
gboolean check_fit(Plant *plant, GraspLoad *load);
/* Fails the load for a cause that lies in no one line. */
gboolean refuse(GraspLoad *load, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
