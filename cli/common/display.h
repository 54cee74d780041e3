/* Results as text for people, on standard output. */
#ifndef CLI_COMMON_DISPLAY_H
#define CLI_COMMON_DISPLAY_H

#include <grasp/grasp.h>

/* One line: a label, and its value in a column of its own. */
void display_field(const char *label, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Valid UTF-8, with a space for each control character. For g_free(). */
char *display_printable(const char *text);

/* How many columns of a terminal a printable text takes. */
size_t display_width(const char *text);

/* The tables in which a problem says what `solution` means, unless they only number things. */
void display_description(const GraspInstance *instance, const int32_t *solution,
                         const GraspSettings *settings);

/* The shortest exact spelling, valid to the end of the enclosing block. */
#define NUMBER_TEXT(number) grasp_format_number((char[GRASP_NUMBER_SIZE]){0}, (number))

#endif
