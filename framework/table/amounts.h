/* Chooses the column of a list that has its amounts, and never against what a heading says. */
#ifndef TABLE_AMOUNTS_H
#define TABLE_AMOUNTS_H

#include "table/list.h"

typedef enum {
    MEASURE_FLOW,
    MEASURE_DISTANCE,
    MEASURE_UNIT_COST,
    MEASURE_RATING,
    MEASURE_COST
} Measure;

/* For a message: "flows". */
const char *measure_words(Measure measure);

/* Sets the `amount` and `rated` of a list that has a header. FALSE with an error. */
gboolean amounts_choose(const GraspSheet *sheet, Measure measure, const Ratings *ratings,
                        List *list);

/* Beside the amounts: the column of costs for a unit of distance, and that of ratings. A plain
 * "cost" may be a total, so it counts only if `expected`. GRASP_NOWHERE if there is none. */
size_t amounts_find_price(const GraspSheet *sheet, const List *list, gboolean expected);
size_t amounts_find_ratings(const GraspSheet *sheet, const List *list, const Ratings *ratings);

/* Warns if the corner of a matrix, or the title of its sheet, names another measure. */
void amounts_check_caption(const GraspSheet *sheet, Measure measure);

#endif
