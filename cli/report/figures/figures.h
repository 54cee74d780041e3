/* Draws plots as files for a paper. */
#ifndef CLI_REPORT_FIGURES_FIGURES_H
#define CLI_REPORT_FIGURES_FIGURES_H

#include "report/document/page.h"

/* Writes each plot of `pages` as PDF and SVG in `folder`, which is made if need be. It spares
 * people's work as common/delivery.h says. */
gboolean figures_write(const GPtrArray *pages, const char *folder, GError **error);

#endif
