/* The inner loop of every built-in search: finds the moves of a row that lose less than a bar.
 *
 * A row holds the moves of one kind and one entry, with the partners that its span allows. */
#ifndef BUILTIN_WALK_ROW_H
#define BUILTIN_WALK_ROW_H

#include "builtin/errand.h"
#include "builtin/walk/walk.h"

typedef enum {
    SPAN_ALL,
    SPAN_NEAR,  /* the item's near items */
    SPAN_CLOSE, /* a few drawn from the positions around it */
    SPAN_SOME,  /* a few drawn from all */
    SPAN_FOCUS, /* entry and partner are both in the walk's focus */
} Span;

/* Where a search takes its rows from. */
typedef struct {
    GraspMoveKind kind;
    Span span;
} Source;

typedef struct {
    Source list[MOST_SOURCES];
    int count;
} Sources;

typedef enum {
    ROW_PLAIN,   /* the columns are values of `second`, or entries to flip */
    ROW_SCANNED, /* the same, and the walk's `deltas` hold them until a move is applied */
    ROW_FOCUSED, /* the columns are places in the focus */
    ROW_PAIRED,  /* each column is a partner, and a way of joining it; `first` is an item */
    ROW_OWN,
} RowForm;

typedef struct {
    GraspMoveKind kind;
    Span span;
    RowForm form;
    int32_t first;
    int32_t column, end; /* the columns that are left */
    double weight;       /* the bar also counts the violation that a move leaves, at this weight */
} Row;

static inline int32_t source_rows(const Walk *walk, Source source)
{
    if (source.span == SPAN_FOCUS && source.kind != GRASP_MOVE_FLIP)
        return walk->focus_count;
    return neighbourhood_rows(&walk->neighbourhood, source.kind);
}

/* Opens the row of a position, or of a place in the focus. A move that is applied on the way spoils
 * a scanned row, and no other. */
Row row_open(Walk *walk, Source source, int32_t index);

/* Goes on to the next move whose loss is finite and at most `bar`, and judges it in full. FALSE at
 * the end of the row, or if the walk is stopped. */
gboolean row_next(Walk *walk, Row *row, double bar, Change *change);

/* The least loss of the moves of a scanned row. -INFINITY is that of a move to a cost that is
 * not finite, and says nothing of the others. */
double row_least_loss(const Walk *walk, const Row *row);

/* These two are in pairs.c. */

int32_t pairs_count(const Walk *walk, Source source);
/* The move of a paired row's column, not yet judged. FALSE if the column stands for none. */
gboolean pairs_move(Walk *walk, const Row *row, int32_t column, Change *change);

#endif
