/* How the marks of a picture look. */
#ifndef CLI_REPORT_PLANS_MARKS_H
#define CLI_REPORT_PLANS_MARKS_H

#include "report/figures/view.h"

#include <grasp/description.h>

/* Boxes, then lines, then dots, and the labels on top. A flow of weight `heaviest` is the widest.
 */
void marks_draw(const View *view, const GraspPicture *picture, double heaviest);

/* For a legend: a box or a line of this role. */
void marks_draw_sample(Canvas *canvas, Area area, GraspMarkRole role);

#endif
