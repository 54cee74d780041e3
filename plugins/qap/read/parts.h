/* The steps that fill a draft. Each returns FALSE with an error in the load or in one of its texts.
 * A part that neither a setting nor a sheet of the instance file gives is passed over. */
#ifndef QAP_READ_PARTS_H
#define QAP_READ_PARTS_H

#include "read/draft.h"

#define QAP_LOCATION_TITLES "locations|location|coordinates|rooms|bays|sites|tables"

/* Reads an instance file into the draft's settings and groups. */
gboolean qap_is_instance_file(const GraspText *text);
gboolean qap_read_instance_file(QapDraft *draft);

/* One of these two comes first, and names the facilities, the locations and the seats. */
gboolean qap_read_qaplib(QapDraft *draft, GraspText *text);
gboolean qap_read_locations_and_flows(QapDraft *draft);

/* Points that follow distances only draw the plan. */
gboolean qap_read_points(QapDraft *draft, GraspSheet *sheet);

gboolean qap_read_placement_costs(QapDraft *draft);

/* Fixed and forbidden placements, from tables and from the groups of an instance file. */
gboolean qap_read_rule_tables(QapDraft *draft);
gboolean qap_read_rule_group(QapDraft *draft, const GraspIniGroup *group, gboolean fixed);

/* Today's layout, what it costs to leave it, and the limit on moves. It follows the rules. */
gboolean qap_read_today(QapDraft *draft);

/* Moves the draft's entries into `matrices` as whole numbers, with the guarantees of that view.
 * `decimals` is the most that an entry keeps, or -1 to choose. */
gboolean qap_make_exact(QapDraft *draft, int decimals, QapMatrices *matrices);

#endif
