#include "graph/lines.h"

#include "text/number.h"

#include <string.h>

static size_t gap_length(const char *at)
{
    if (*at == ' ' || *at == ',' || *at == ';' || *at == '"')
        return 1;
    return g_ascii_isgraph(*at) || *at == '\n' || *at == '\0' ? 0 : text_blank_length(at);
}

static const char *skip_gap(const char *at)
{
    for (size_t gap; (gap = gap_length(at)) > 0;)
        at += gap;
    return at;
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (at[length] && at[length] != '\n' && gap_length(at + length) == 0)
        length++;
    return length;
}

gboolean line_next(Line *line)
{
    GraspText *text = line->text;
    while (!text->error && text->cursor < text->end_mark) {
        line->at = skip_gap(text->cursor);
        text->line = text->cursor_line++;
        text->cursor += strcspn(text->cursor, "\n");
        text->cursor += *text->cursor == '\n';
        if (*line->at != '%' && *line->at != '#')
            return TRUE;
    }
    line->at = "";
    return FALSE;
}

gboolean line_next_filled(Line *line)
{
    while (line_next(line))
        if (!line_is_over(line))
            return TRUE;
    return FALSE;
}

gboolean line_is_over(const Line *line)
{
    return *line->at == '\0' || *line->at == '\n' || *line->at == '#';
}

size_t line_words_left(const Line *line)
{
    size_t count = 0;
    for (Line rest = *line; !line_is_over(&rest); line_skip_word(&rest))
        count++;
    return count;
}

void line_skip_word(Line *line)
{
    line->at = skip_gap(line->at + word_length(line->at));
}

gboolean line_take(Line *line, const char *word)
{
    size_t length = strlen(word);
    if (word_length(line->at) != length || g_ascii_strncasecmp(line->at, word, length) != 0)
        return FALSE;
    line_skip_word(line);
    return TRUE;
}

double line_number(Line *line, const char *what)
{
    size_t length = word_length(line->at);
    double number = 0;
    char excerpt[TEXT_EXCERPT_SIZE];
    if (line_is_over(line))
        grasp_text_fail(line->text, "the line ends where %s should be", what);
    else if (number_read(line->at, length, '.', &number) == NUMBER_NONE)
        grasp_text_fail(line->text, "expected a number for %s, but found '%s'", what,
                        text_excerpt(excerpt, line->at, length));
    line->at = skip_gap(line->at + length);
    return line->text->error ? 0 : number;
}

void line_finish(Line *line, const char *what)
{
    char excerpt[TEXT_EXCERPT_SIZE];
    if (!line_is_over(line))
        grasp_text_fail(line->text, "the line must hold only %s, but goes on with '%s'", what,
                        text_excerpt(excerpt, line->at, word_length(line->at)));
}
