/* One picture, in its place on the sheet. */
#ifndef CLI_REPORT_PLANS_PANEL_H
#define CLI_REPORT_PLANS_PANEL_H

#include "report/figures/view.h"

#include <grasp/description.h>

typedef struct {
    const GraspPicture *picture;
    Area cell;       /* all of its room, from the title down to its notes */
    View view;       /* in a timeline, y falls from `low` to `high` */
    double heaviest; /* the greatest weight of a flow on the sheet */
} Panel;

/* Chooses the scale and the height for a cell whose top and width are set. A map covers all the
 * maps among `pictures`. */
void panel_fit(Panel *panel, const GraspPicture *pictures, size_t count);
/* Its title, axes and marks, but not its notes. */
void panel_draw(const Panel *panel);

#endif
