/* Lines of a table that start with '#': most are comments, but "# 2 Press" is a name. */
#ifndef TEXT_COMMENTS_H
#define TEXT_COMMENTS_H

#include "text/csv_rows.h"

/* The first cells of such lines, and what each was judged to be. */
typedef struct Comments Comments;

Comments *comments_new(char separator);
void comments_free(Comments *comments);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Comments, comments_free)

/* Whether the line at `start` is left out. Until they are judged all are, and each is noted with
 * its `line` and the `row` that it would be. */
gboolean comments_hold(Comments *comments, const char *start, int line, size_t row);

/* Judges them by the rows that were found without them, and by the names that the reader knows,
 * which may be NULL. Returns whether any is a row. */
gboolean comments_judge(Comments *comments, GraspCsv *csv, const CsvKnown *known);

#endif
