/* An instance on its way in: its entries as they were written, not yet made whole. */
#ifndef QAP_READ_DRAFT_H
#define QAP_READ_DRAFT_H

#include "qap.h"

typedef struct {
    GraspLoad *load;
    GraspSettings *settings; /* the load's, with those of the instance file */
    GraspIni *ini;           /* the instance file, or NULL */
    const GraspIniGroup *fixed_group, *forbidden_group;
    const char *name;        /* of the file that stands for the instance in messages */
    int32_t n;               /* seats; until those are made, locations */
    double *flow, *distance; /* n by n */
    double *linear;          /* or NULL */
    uint8_t *forbidden;      /* or NULL */
    gboolean irrational;     /* the distances are square roots, so no rounding is exact */
    QapLayout *layout;
} QapDraft;

/* n by n zeros of `size` bytes each; NULL with an error in the load. */
void *qap_new_matrix(QapDraft *draft, size_t size);

/* The value of a setting, or NULL. */
const char *qap_part(const QapDraft *draft, const char *setting);
/* The table that a setting names, or else the instance file's sheet: see grasp_sheet_open(). */
GraspSheet *qap_open_part(const QapDraft *draft, const char *setting, const char *titles);

/* Sets the load's error, and returns FALSE. */
gboolean qap_refuse(QapDraft *draft, const char *file, const char *format, ...) G_GNUC_PRINTF(3, 4);

#endif
