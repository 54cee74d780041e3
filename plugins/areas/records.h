/* What the tables of departments and of places have in common. */
#ifndef AREAS_RECORDS_H
#define AREAS_RECORDS_H

#include "plant.h"

#include <grasp/table.h>

#define NAME_HEADINGS                                                                              \
    GRASP_FACILITY_HEADINGS "|name|room|roomname|function|workcentre|workcenter|station|"          \
                            "workstation|cell|zone|section|"                                       \
                            "process|equipment|id|no|nr|number"

/* The first columns of each table. Beside a depth or a length, a height is that of the ceiling. */
enum { COLUMN_NAME, COLUMN_X, COLUMN_Y, COLUMN_WIDTH, COLUMN_HEIGHT, PLACE_COLUMNS };
// clang-format off
#define COLUMNS_OF_PLACE(required)                                                                 \
    {"x|left|xmin|x0", (required), 0}, {"y|bottom|ymin|y0", (required), 0},                        \
    {"width|w|breadth|breite|dx", (required), 0},                                                  \
    {"depth|length|d|l|tiefe|länge|height|h|höhe|dy", (required), 0}
// clang-format on

typedef struct {
    const GraspSheet *sheet;
    const GraspColumn *columns;
    size_t row;
} Record;

gboolean record_has(const Record *record, int column);
/* A length, an area or a ratio: above 0, and in range. 1 after an error. */
double record_size(const Record *record, int column, const char *what);
Box record_place(const Record *record);

/* Names each column of numbers that is none of `columns`, since its heading may be misspelt. Says
 * which way a length runs. */
void records_note_unused(const GraspSheet *sheet, const GraspColumn *columns, GraspExtent records);

/* Gives a department the place in this record for good. Its area must be that of the place. */
void record_fix(const Record *record, Department *department);

#endif
