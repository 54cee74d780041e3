/* A description's pictures, on their way to the store, and the words that it has for them. */
#ifndef CLI_STORE_PICTURES_H
#define CLI_STORE_PICTURES_H

#include <grasp/description.h>

typedef struct Store Store;

/* In the order of the enumerations. Each list ends with NULL. */
extern const char *const words_for_pictures[], *const words_for_marks[], *const words_for_roles[];

/* A floating reference. */
GVariant *pack_pictures(const GraspDescription *description);
/* Within a transaction. */
void store_add_pictures(Store *store, int64_t result, GVariant *pictures);

#endif
