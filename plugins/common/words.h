/* A text as lines of words, for formats that mix keywords or prose with their numbers.
 * '#' and '//' start a comment. */
#ifndef COMMON_WORDS_H
#define COMMON_WORDS_H

#include <grasp/text.h>

/* Start it as `g_auto(Words) words = {.text = text}`. */
typedef struct {
    GraspText *text;
    char *line;
    char *rest; /* what is unread of the line */
} Words;

void words_clear(Words *words);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

/* Moves to the next word, on this line or a later one. FALSE at the end, and after an error. */
gboolean words_seek(Words *words);
/* How many words are left on this line. */
size_t words_on_line(const Words *words);
/* The rest of this line without its outer blanks. Borrowed until the next line is read. */
char *words_rest(Words *words);
/* The next word, or NULL at the end. Borrowed likewise. */
char *words_take(Words *words);
/* Moves on to a line of numbers alone, or returns FALSE. A line "MARKER NAME" on the way replaces
 * `*name`, which is for g_free(). */
gboolean words_seek_numbers(Words *words, const char *marker, char **name);

/* As grasp_text_number() and grasp_text_integer(). */
double words_number(Words *words, const char *what);
int32_t words_integer(Words *words, const char *what, int32_t least, int32_t most);
/* The same for a size, which is too large if it is above `most`. */
int32_t words_size(Words *words, const char *what, int32_t most);

/* Whether the file is long enough for `count` numbers, which is asked before making room for them.
 * If it is not, the text fails. */
gboolean words_can_hold(Words *words, const char *what, size_t count);

#endif
