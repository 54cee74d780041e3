/* Draws plots as files for a paper. */
#ifndef CLI_REPORT_FIGURES_FIGURES_H
#define CLI_REPORT_FIGURES_FIGURES_H

#include "report/document/page.h"

/* Writes STEM.pdf and STEM.svg, sparing people's work as common/delivery.h says. */
gboolean figure_write(const Plot *plot, const char *stem, GError **error);

/* The same for each plot of `pages`, in `folder`, which is made if need be. */
gboolean figures_write(const GPtrArray *pages, const char *folder, GError **error);

#endif
