/* A text line by line, without copies, for the formats in which a line's place or first letter has
 * a meaning. Lines that start with '%' or '#' are comments. */
#ifndef GRAPH_LINES_H
#define GRAPH_LINES_H

#include <grasp/text.h>

typedef struct {
    GraspText *text;
    const char *at; /* the line's next word, or its end */
} Line;

/* Moves to the next line that is no comment. FALSE at the end, and after an error. */
gboolean line_next(Line *line);
/* The same, for one that is not empty. */
gboolean line_next_filled(Line *line);

gboolean line_is_over(const Line *line);
size_t line_words_left(const Line *line);

/* Passes over the next word if it is this one, in any letter case. */
gboolean line_take(Line *line, const char *word);
void line_skip_word(Line *line);
/* 0 after an error. */
double line_number(Line *line, const char *what);

/* Fails if more is left of the line than `what` should have held. */
void line_finish(Line *line, const char *what);

#endif
