/* A table with two names in each row, and perhaps a number. */
#ifndef TABLE_LIST_H
#define TABLE_LIST_H

#include "table/sheet.h"

typedef struct {
    size_t header; /* a row, or GRASP_NOWHERE */
    size_t first_row;
    size_t names[2];  /* columns */
    size_t amount;    /* a column; GRASP_NOWHERE if each row counts 1 */
    size_t price;     /* a column by which the amounts are multiplied, or GRASP_NOWHERE */
    gboolean guessed; /* the names have headings that we do not know */
    gboolean rated;   /* the amounts are closeness ratings */
} List;

/* Each returns whether the sheet has that form. A bare list has three columns and no headings that
 * we know. Where there is a header, amounts.h chooses the amounts. */
gboolean list_find_headed(const GraspSheet *sheet, const char *first, const char *second,
                          List *list);
gboolean list_find_bare(const GraspSheet *sheet, const Ratings *ratings, List *list);
/* One of any width, known by the words of its headings or by its two columns of words. */
gboolean list_find_worded(const GraspSheet *sheet, const Ratings *ratings, List *list);

/* Whether a column has ratings and blanks alone. `ratings` may be NULL. */
gboolean list_holds_ratings(const GraspSheet *sheet, const Ratings *ratings, size_t first_row,
                            size_t column);

/* Whether the row is a sum at the foot of the list. It fails a row that has too few cells. */
gboolean list_skips_row(const GraspSheet *sheet, const List *list, size_t row);

#endif
