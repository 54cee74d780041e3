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

/* Makes `points`, which it takes, the draft's space and its plan. A setting overrides the metric.
 */
void qap_take_points(QapDraft *draft, double *points, Metric metric);
/* The locations of the settings `mesh` and `hierarchy`. */
gboolean qap_read_target(QapDraft *draft);

/* The flows of the setting `graph`, or of an instance file that is one. NULL on failure. */
GraspMatrix *qap_read_graph(QapDraft *draft);
/* The locations and distances of the setting `match`, which follow the facilities. It may set
 * `*capacities`, for g_free(). */
gboolean qap_read_match(QapDraft *draft, int32_t **capacities);

gboolean qap_read_placement_costs(QapDraft *draft);

/* Fixed and forbidden placements, from tables and from the groups of an instance file. */
gboolean qap_read_rule_tables(QapDraft *draft);
gboolean qap_read_rule_group(QapDraft *draft, const GraspIniGroup *group, gboolean fixed);

/* Today's layout, what it costs to leave it, and the limit on moves. It follows the rules. */
gboolean qap_read_today(QapDraft *draft);

/* Last: gives `qap`, whose sense and limit on moves are set, its matrices or its sparse form. */
gboolean qap_choose_form(QapDraft *draft, Qap *qap);

/* Moves the draft's entries into `matrices` as whole numbers, with the guarantees of that view. */
gboolean qap_make_exact(QapDraft *draft, QapMatrices *matrices);
/* The same for a list and the draft's space. The matrices get no flows or distances. */
gboolean qap_make_list_exact(QapDraft *draft, GraspMatrix *flows, QapMatrices *matrices);

#endif
