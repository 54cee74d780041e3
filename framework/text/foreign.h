/* Formats of other programs, which are worth naming in a refusal. */
#ifndef TEXT_FOREIGN_H
#define TEXT_FOREIGN_H

#include <grasp/text.h>

/* If the text has failed, and is in a format that has nothing to do with any one problem, adds
 * the name of that to its error. */
void text_name_foreign_format(GraspText *text);

#endif
