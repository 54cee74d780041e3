/* The plan of a solution: the pictures that its plugin describes, on one sheet. */
#ifndef CLI_REPORT_PLANS_PLAN_H
#define CLI_REPORT_PLANS_PLAN_H

#include "report/figures/canvas.h"

#include <grasp/description.h>

#define PLAN_WIDTH 720 /* in points */

typedef struct {
    const char *title; /* NULL for a plan that stands among tables: it has no notes either */
    const GraspPicture *pictures;
    size_t count;
} Drawing;

double plan_height(const Drawing *drawing);
/* A file's bytes, for g_string_free(); NULL if Cairo failed. */
GString *plan_draw(const Drawing *drawing, CanvasFormat format);

/* Whether a path ends in .pdf or .svg. Any other stands for a file of each kind. */
gboolean plan_is_one_file(const char *path);
/* Writes an instance's `pictures`, sparing people's work as common/delivery.h says. */
gboolean plan_write(const char *instance, const GArray *pictures, const char *path, GError **error);

#endif
