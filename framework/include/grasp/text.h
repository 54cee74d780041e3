/* The reader under every input file: any common encoding and line ending, errors with file:line. */
#ifndef GRASP_TEXT_H
#define GRASP_TEXT_H

#include <grasp/api.h>

G_BEGIN_DECLS

/* A file, decoded to UTF-8 with '\n' line ends, and a reading position. For one thread at a time.
 *
 * Its first error sticks. After that every read gives a harmless value, so a loader reads on
 * without tests and the error is collected once, at the end. `what` names the thing that is
 * expected, in the user's words ("the number of cities"). */
typedef struct GraspText GraspText;

#define GRASP_TEXT_MOST_BYTES ((size_t)1 << 30)

/* The caller frees the result. The path may be that of an XLSX workbook, or FILE.xlsx#Sheet. The
 * text is then that sheet, or the first: a line for each row, and tabs between the cells. */
GRASP_API GraspText *grasp_text_open(const char *path, GError **error);
/* The file that such a path leads to, without any #Sheet, for g_free(); NULL if there is none. */
GRASP_API char *grasp_text_file(const char *path);
/* The same from memory. The bytes are copied, and `name` stands for the path in messages. */
GRASP_API GraspText *grasp_text_new(const char *name, const void *bytes, size_t length,
                                    GError **error);
GRASP_API void grasp_text_free(GraspText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspText, grasp_text_free)

/* The path, and the whole decoded text. Borrowed. */
GRASP_API const char *grasp_text_name(const GraspText *text);
GRASP_API const char *grasp_text_contents(const GraspText *text);

/* Values are separated by blanks, line ends, semicolons, or commas that are no part of a number.
 * '#' starts a comment. Lines of words above the first number are a title, and are passed over.
 * So is a last line of EOF or END, though a reader that has asked for words is shown it. */

/* The next whole number, which must be in range; `minimum` after an error. */
GRASP_API int32_t grasp_text_integer(GraspText *text, const char *what, int32_t minimum,
                                     int32_t maximum);
/* The next finite number; 0 after an error. */
GRASP_API double grasp_text_number(GraspText *text, const char *what);
/* The next `count` numbers, for g_free(). NULL after an error, such as a file that is too short
 * for them; nothing is allocated for numbers that the file cannot hold. */
GRASP_API double *grasp_text_numbers(GraspText *text, const char *what, size_t count);
/* Whether only blanks are left, or an error was met. */
GRASP_API gboolean grasp_text_at_end(GraspText *text);
/* The next value as it is written, for g_free(); NULL after an error. No title is passed over. */
GRASP_API char *grasp_text_word(GraspText *text, const char *what);
/* What is left of the line, as it is written and perhaps empty, for g_free(). The position moves to
 * the start of the next. NULL at the end, and after an error. It suits formats with keywords. */
GRASP_API char *grasp_text_read_line(GraspText *text);

/* How many values are left. It takes a pass over them. */
GRASP_API size_t grasp_text_values_left(GraspText *text);
/* Passes over the values up to the end of the next one's line, and counts them; 0 at the end. */
GRASP_API size_t grasp_text_skip_line(GraspText *text);
/* Goes back to the start and forgets any error, so that another format can be tried. */
GRASP_API void grasp_text_rewind(GraspText *text);
/* The line last read, from 1. */
GRASP_API int grasp_text_line(const GraspText *text);
/* Which reading was taken of numbers such as 1,234 that have two, or NULL. Borrowed. */
GRASP_API const char *grasp_text_note(const GraspText *text);

/* Records an error of the caller's own at the line last read, unless there is one already. */
GRASP_API void grasp_text_fail(GraspText *text, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same at a given line, or for the whole file if that is 0. */
GRASP_API void grasp_text_fail_at(GraspText *text, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* The same as grasp_text_fail(), for an input that is past a stated limit. */
GRASP_API void grasp_text_fail_too_large(GraspText *text, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
/* Fails the text, and returns TRUE, if it is in a well-known format such as JSON, AMPL or DIMACS.
 * The error names that, and what is `wanted` instead: "a file in OR-Library's format". */
GRASP_API gboolean grasp_text_refuse_foreign(GraspText *text, const char *wanted);
GRASP_API gboolean grasp_text_failed(const GraspText *text);
/* FALSE, with the error, if a read failed or if numbers are left over. */
GRASP_API gboolean grasp_text_finish(GraspText *text, GError **error);

/* Reads all of `value` as a finite number that a person typed (0.5, 0,5, 1e6), in any locale. The
 * error gives cause and remedy, and the caller adds the place. */
GRASP_API gboolean grasp_parse_number(const char *value, double *number, GError **error);
/* The same for a count, where 10,000 has one reading, and 10.000 is refused for having two. */
GRASP_API gboolean grasp_parse_whole_number(const char *value, double *number, GError **error);

/* The shortest spelling that reads back as `number`, in any locale; whole numbers up to 2^53 have
 * no exponent. Returns `buffer`. */
#define GRASP_NUMBER_SIZE 32
GRASP_API char *grasp_format_number(char buffer[GRASP_NUMBER_SIZE], double number);

G_END_DECLS

#endif
