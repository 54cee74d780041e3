/* The folder that `grasp new` writes. */
#ifndef CLI_NEW_SCAFFOLD_H
#define CLI_NEW_SCAFFOLD_H

#include <grasp/grasp.h>

typedef struct {
    const char *name;      /* of the encoding, and of its folder of templates */
    const char *solution;  /* what one is, in words */
    const char *optimum;   /* of its sample.txt */
    const char *callbacks; /* those that hold the problem, for the user to change */
} Starter;

/* In the order of GraspEncoding; a row without a name ends it. */
extern const Starter starters[];

/* Writes the files of a problem called `name` into `folder`, which must be missing or empty. On
 * failure it leaves none of them. */
gboolean scaffold_write(const char *folder, const char *name, const Starter *starter,
                        gboolean in_python, GError **error);

#endif
