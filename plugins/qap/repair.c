/* Clears forbidden placements by shortest augmenting paths, so that few facilities move. */
#include "qap.h"

enum { NOBODY = -1 };

typedef struct {
    int32_t n;
    const uint8_t *forbidden;
    int32_t *place;    /* of each facility, or NOBODY */
    int32_t *tenant;   /* of each location, or NOBODY */
    int32_t *claimant; /* of each location: the facility from which the search reached it */
    int32_t *queue;
} Matching;

static void move_along_path(Matching *matching, int32_t location)
{
    while (location != NOBODY) {
        int32_t facility = matching->claimant[location];
        int32_t vacated = matching->place[facility];
        matching->place[facility] = location;
        matching->tenant[location] = facility;
        location = vacated;
    }
}

static gboolean settle(Matching *matching, int32_t homeless)
{
    int32_t n = matching->n;
    for (int32_t location = 0; location < n; location++)
        matching->claimant[location] = NOBODY;
    matching->queue[0] = homeless;
    for (int32_t head = 0, tail = 1; head < tail; head++) {
        int32_t facility = matching->queue[head];
        const uint8_t *barred = matching->forbidden + (size_t)facility * (size_t)n;
        for (int32_t location = 0; location < n; location++) {
            if (barred[location] || matching->claimant[location] != NOBODY)
                continue;
            matching->claimant[location] = facility;
            if (matching->tenant[location] == NOBODY) {
                move_along_path(matching, location);
                return TRUE;
            }
            matching->queue[tail++] = matching->tenant[location];
        }
    }
    return FALSE;
}

int32_t qap_match(int32_t n, const uint8_t *forbidden, int32_t *place)
{
    size_t size = (size_t)n;
    g_autofree int32_t *memory = g_new(int32_t, 3 * size);
    Matching matching = {n, forbidden, place, memory, memory + size, memory + 2 * size};
    for (int32_t i = 0; i < n; i++) {
        gboolean barred = forbidden[(size_t)i * size + (size_t)place[i]];
        matching.tenant[place[i]] = barred ? NOBODY : i;
        if (barred)
            place[i] = NOBODY;
    }
    for (int32_t i = 0; i < n; i++)
        if (place[i] == NOBODY && !settle(&matching, i))
            return i;
    return NOBODY;
}

void qap_repair(const Qap *qap, int32_t *place)
{
    if (qap->matrices.forbidden && qap_violation(qap, place) > 0)
        qap_match(qap->matrices.n, qap->matrices.forbidden, place);
}
