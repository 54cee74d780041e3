/* An instance on its way in: its entries as they were written, not yet made whole. */
#ifndef QAP_READ_DRAFT_H
#define QAP_READ_DRAFT_H

#include "qap.h"
#include "space.h"

#define QAP_BYTES_A_NAME 100.0

typedef struct {
    GraspLoad *load;
    GraspSettings *settings; /* the load's, with those of the instance file */
    GraspIni *ini;           /* the instance file, or NULL */
    const GraspIniGroup *fixed_group, *forbidden_group;
    const char *name;        /* of the file that stands for the instance in messages */
    int32_t n;               /* seats; until those are made, locations */
    GraspText *graph_text;   /* the instance file, if that is a graph */
    GraspMatrix *flows;      /* of the named facilities, until the form is chosen; or NULL */
    Space space;             /* gives the distances, if it has a count */
    double *flow, *distance; /* n by n; until the form is chosen, the second is by location */
    double *linear;          /* or NULL */
    uint8_t *forbidden;      /* or NULL */
    QapLayout *layout;
} QapDraft;

/* n by n zeros of `size` bytes each; NULL with an error in the load. */
void *qap_new_matrix(QapDraft *draft, size_t size);

/* The same with the list's entries, added up. */
double *qap_matrix_of_edges(QapDraft *draft, const GraspMatrix *list);

/* 0.1 + 0.2 is to be 0.3. */
double qap_add_decimals(double first, double second);

/* Each returns FALSE with an error in the load. `need` is what the matrices are wanted for. */
gboolean qap_may_have_matrices(QapDraft *draft, const char *need);
gboolean qap_fits(QapDraft *draft, double bytes);

/* The value of a setting, or NULL. */
const char *qap_part(const QapDraft *draft, const char *setting);
/* The table that a setting names, or else the instance file's sheet: see grasp_sheet_open(). */
GraspSheet *qap_open_part(const QapDraft *draft, const char *setting, const char *titles);

/* Sets the load's error, and returns FALSE. */
gboolean qap_refuse(QapDraft *draft, const char *file, const char *format, ...) G_GNUC_PRINTF(3, 4);
#define qap_refuse_size(draft, ...) (qap_refuse(draft, __VA_ARGS__), qap_blame_size(draft))
gboolean qap_blame_size(QapDraft *draft);

#endif
