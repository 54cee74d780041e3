/* One side of the instance as a graph: facilities that want to be close, or locations that are. */
#ifndef QAP_START_LINKS_H
#define QAP_START_LINKS_H

#include "start/canvas.h"

#define MOST_LINKS_AN_ITEM 24

typedef struct {
    int32_t *starts; /* of each item's neighbours; one more than there are items */
    int32_t *neighbours;
} Links;

Links links_of(Canvas *canvas, gboolean of_locations);
void links_clear(Links *links);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Links, links_clear)

static inline gboolean links_reach(const Links *links, int32_t item)
{
    return links->starts[item + 1] > links->starts[item];
}

#endif
