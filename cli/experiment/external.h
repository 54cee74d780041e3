/* Tables of other solvers' or published results. docs/workbook.md shows the forms they may take. */
#ifndef CLI_EXPERIMENT_EXTERNAL_H
#define CLI_EXPERIMENT_EXTERNAL_H

#include <grasp/text.h>

/* One solver's figures on one instance. Those that the table lacks are NaN. Texts are interned. */
typedef struct {
    const char *source; /* the file's name, without its folder */
    const char *solver, *instance;
    double cost;       /* of one run, or of a kind that the table does not state */
    double best, mean; /* of several runs */
    double seconds;
} ExternalRow;

/* Adds to `rows`, an array of ExternalRow. A note on standard error names what was passed over. */
gboolean external_read(GArray *rows, const char *path, GError **error);

/* What two spellings of an instance's name share: no folder, ending or letter case. For g_free().
 */
char *external_instance_key(const char *name);

#endif
