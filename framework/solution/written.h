/* A solution as its file has it: numbers that are not yet known to count from 0 or 1. */
#ifndef SOLUTION_WRITTEN_H
#define SOLUTION_WRITTEN_H

#include "core/instance.h"

typedef struct {
    double number;
    int line;
    int32_t list; /* from 0 */
} WrittenValue;

/* Marks are bars, brackets and labels: unlike lines, they can show an empty list. */
typedef enum { UNDIVIDED, DIVIDED_BY_LINES, DIVIDED_BY_MARKS } Division;

typedef struct {
    const GraspInstance *instance;
    GraspText *text;    /* takes the errors */
    GArray *values;     /* of WrittenValue */
    double stated_cost; /* or NaN */
    gboolean saved;     /* it is a result of ours, so it has our conventions */
    GPtrArray *notes;
    Division division; /* of lists */
    int skipped_line;  /* the first that was taken for a title and has numbers, or 0 */
} Written;

static inline WrittenValue written_at(const Written *written, size_t index)
{
    return g_array_index(written->values, WrittenValue, index);
}

/* The n that a header states: the items of lists, else the length. */
static inline int32_t written_size(const Written *written)
{
    return written->instance->shape.length - written->instance->shape.lists;
}

/* Adds the numbers from `start` up to `end`, which lie on `line` and after it. */
void written_add_numbers(Written *written, const char *start, const char *end, int line);
void written_note(Written *written, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Whether the line is blank or starts with a word. */
gboolean written_is_title(const char *line);
/* The cost in `12 1,234` has a comma of its own. Adds both if the line is such a header. */
gboolean written_add_header_with_comma(Written *written, const char *start, const char *end,
                                       int line);
/* Takes the stated cost from a line such as `Cost 806`, if there is one. */
void written_take_cost_line(Written *written);

/* Each says whether the text has its form, and may also fail the text. */

/* What `grasp solve` prints, as text or as JSON. */
gboolean written_from_result(Written *written);
/* The CSV of `grasp run`, with one run. */
gboolean written_from_run_table(Written *written);
/* Bare numbers, below any title; written_take_header() tells the header from the values. */
void written_from_numbers(Written *written);
void written_take_header(Written *written);

/* 0, with a note, if the values count from 0; else 1. */
int32_t written_find_base(Written *written);
/* Marks the values in `members`, where none may come twice. */
void written_mark_members(Written *written, int32_t base, int32_t *members);

/* Fills `solution` with the likeliest reading, or fails the text. */
void written_decode(Written *written, int32_t *solution);
/* Adds a note if the file states another cost than that of this valid solution. */
void written_check_cost(Written *written, const int32_t *solution);

#endif
