/* Fixed and forbidden placements. Both come down to a matrix of what is forbidden. */
#ifndef QAP_READ_RULES_H
#define QAP_READ_RULES_H

#include "read/draft.h"

/* A facility and the locations that one row, or one key, names for it. Each of `cells`, which end
 * with NULL, is a location or a list of them. */
typedef struct {
    const char *facility;
    const char *const *cells;
    gboolean fixed;
} QapRule;

/* Returns NULL, or for g_free() why the rule is refused. `*in_cell` then says whether that is the
 * fault of the locations. It may also set the load's error. */
char *qap_apply_rule(QapDraft *draft, const QapRule *rule, gboolean *in_cell);

/* Refuses rules that no layout can keep. */
gboolean qap_check_rules(QapDraft *draft);

#endif
