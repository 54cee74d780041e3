/* The grammar of one line of an INI file. Each function works in place. */
#ifndef TEXT_INI_LINE_H
#define TEXT_INI_LINE_H

#include <glib.h>

/* Takes off the comment and the outer blanks. Returns the comment if a ';' starts it, else "". */
const char *ini_strip_comment(char *line);
/* Takes off the outer blanks, and quotes that enclose all the rest. */
char *ini_unquote(char *value);
/* The '=' or ':' that ends the key, or NULL. */
char *ini_find_assignment(char *line);
/* Turns each run of blanks, and of the characters of `also`, into one `joiner`. */
char *ini_join_words(char *name, const char *also, char joiner);
/* As grasp_ini_split(), which leaves `raw` as it is. */
char **ini_split(const char *raw, const char *separators);

#endif
