/* Fits texts into the room that there is. */
#ifndef CLI_REPORT_PLANS_LABELS_H
#define CLI_REPORT_PLANS_LABELS_H

#include "report/figures/canvas.h"

/* Breaks a text at its line ends, and at blanks where a line would be wider than `room`. */
GPtrArray *label_wrap(const char *text, double size, double room);

/* Writes a label in the middle of a box, on a patch of `fill` that hides the lines beneath. It is
 * wrapped, made smaller, turned or cut until it fits; a box that is too small gets none. */
void label_box(Canvas *canvas, Area box, const char *label, guint32 fill);

#endif
