/* One table of flows: what its blanks and a half-filled chart mean. */
#ifndef TABLE_TRAFFIC_H
#define TABLE_TRAFFIC_H

#include "table/sheet.h"
#include "table/square.h"

/* Mirrors the flows as the setting `mirror-flows` says. */
void traffic_mirror(const GraspSheet *sheet, const GraspSettings *settings, Square *square);

/* In a list, a misspelt name quietly becomes a facility of its own. Notes the first such. */
void traffic_note_look_alikes(const GraspSheet *sheet, const GraspNames *names);

#endif
