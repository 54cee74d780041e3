/* The kinds of cut that divide a room in two. */
#ifndef AREAS_CUTS_H
#define AREAS_CUTS_H

/* The kind of a cut is its way plus CUT_WAYS times its manner. A way has these bits. */
enum { CUT_AXIS = 1, CUT_REVERSED = 2, CUT_WAYS = 4 };

/* All but the first are for floors with obstacles. */
typedef enum {
    CUT_BY_AREA,
    CUT_AT_EDGE, /* along the nearest edge of an obstacle that leaves both parts enough floor */
    CUT_LENDING, /* a part that is all empty floor leaves its room to the other */
    CUT_MANNERS,
} CutManner;

#endif
