/* A graph while it is being read, and the readers of each format. Their errors go to the text. */
#ifndef GRAPH_READING_H
#define GRAPH_READING_H

#include <grasp/graph.h>

typedef struct {
    GraspText *text;
    GraspGraph *graph; /* starts as directed if the caller takes it so */
    GPtrArray *notes;
    size_t room;   /* for edges */
    int size_line; /* where the number of vertices stands; 0 if nowhere */
    int zero_line; /* the first that has a vertex 0 */
    int last_line; /* the first that has a vertex as high as their number */
} Reading;

void reading_note(Reading *reading, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Whether the text is sound so far, and so much more memory is there. */
gboolean reading_fits(Reading *reading, double bytes);

/* Each checks a number that was just read. After an error the result is 0. */
void reading_state_vertices(Reading *reading, double count);
size_t reading_stated_edges(Reading *reading, double count);
/* It stays as the file numbers it, from 0 or 1, until reading_count_from_zero(). */
int32_t reading_vertex(Reading *reading, double number);

void reading_add(Reading *reading, int32_t from, int32_t to, double weight);
void reading_count_from_zero(Reading *reading);
void reading_fail_short(Reading *reading, size_t stated);

/* Forgets all that was read, and the error, so that another format can be tried. */
void reading_restart(Reading *reading);

gboolean market_is_format(GraspText *text);
void market_read(Reading *reading);

gboolean dimacs_is_format(GraspText *text);
void dimacs_read(Reading *reading);

void metis_read(Reading *reading);

/* Gset's form. `width` is 2 or 3 values on each edge's line, or 0 for one stream of numbers.
 * `is_square` says that the number of vertices stands twice, as for a matrix. */
void counted_read(Reading *reading, size_t width, gboolean is_square);

void edge_list_read(Reading *reading);

/* Tells those last three formats apart, and reads the one that it finds. */
void unmarked_read(Reading *reading);

#endif
