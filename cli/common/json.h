/* Writes one JSON value, on one line. */
#ifndef CLI_COMMON_JSON_H
#define CLI_COMMON_JSON_H

#include <grasp/api.h>

/* Each function appends to `json`. `name` is the member's, or NULL inside an array and at the top.
 * A NULL text and a number that is not finite become null. */
void json_begin_object(GString *json, const char *name);
void json_end_object(GString *json);
void json_begin_array(GString *json, const char *name);
void json_end_array(GString *json);
void json_add_text(GString *json, const char *name, const char *text);
void json_add_number(GString *json, const char *name, double number);
void json_add_count(GString *json, const char *name, uint64_t count);
void json_add_boolean(GString *json, const char *name, gboolean truth);
/* An array of `texts`, which end with NULL or are NULL. */
void json_add_texts(GString *json, const char *name, const char *const *texts);

/* Prints a whole value as a line, and frees it. */
void json_print(char *json);

#endif
