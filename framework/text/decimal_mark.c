#include "text/decimal_mark.h"

#include <string.h>

NumberKind number_evidence_add(NumberEvidence *evidence, int line, const char *start, size_t length)
{
    double number = 0;
    NumberKind kind = number_read(start, length, '.', &number);
    evidence->point |= kind == NUMBER_WITH_POINT;
    evidence->comma |= kind == NUMBER_WITH_COMMA;
    evidence->commas_group |= kind == NUMBER_WITH_POINT && memchr(start, ',', length);
    evidence->bare |= kind == NUMBER_PLAIN && number != 0;
    evidence->thousandths |= kind == NUMBER_WITH_POINT && length > 3 && start[length - 4] == '.';
    if (kind != NUMBER_TWO_READINGS)
        return kind;
    evidence->final_zero |= start[length - 1] == '0';
    char mark = start[length - 4];
    if (!evidence->doubtful_mark) {
        evidence->doubtful_mark = mark;
        evidence->line = line;
        text_excerpt(evidence->example, start, length);
    }
    evidence->both_marks |= mark != evidence->doubtful_mark;
    return kind;
}

/* Whoever writes 5, not 5.000, would not write 1.200 for 1.2. */
static gboolean looks_grouped(const NumberEvidence *evidence)
{
    return evidence->bare && evidence->final_zero;
}

/* Where no number shows the mark, that is one sign. The other is that semicolons go with decimal
 * commas, and other separators with points. The signs must agree, except that a comma between
 * values settles it. */
static char guess_mark(const NumberEvidence *evidence, char separator)
{
    if (separator == ',')
        return '.';
    char usual = separator == ';' ? ',' : '.';
    gboolean usually_grouped = evidence->doubtful_mark != usual;
    gboolean signs_agree = looks_grouped(evidence) == usually_grouped && !evidence->both_marks;
    return (char)(signs_agree ? usual : '\0');
}

/* The point in room 1.01 is no decimal mark. So in a spreadsheet's table it proves nothing about
 * 12,500, nor about a 1.200 that stands beside 800. */
static gboolean point_is_in_doubt(const NumberEvidence *evidence, char separator)
{
    if (!evidence->point || evidence->commas_group || separator == ' ')
        return FALSE;
    if (evidence->doubtful_mark == ',')
        return TRUE;
    return evidence->bare && !evidence->thousandths && (separator != ',' || evidence->final_zero);
}

static char find_mark(const NumberEvidence *evidence, char separator)
{
    if (!evidence->point)
        return (char)(evidence->comma ? ',' : guess_mark(evidence, separator));
    gboolean in_doubt = point_is_in_doubt(evidence, separator) && separator != ',';
    if (in_doubt && separator == ';' && evidence->doubtful_mark == ',')
        return evidence->comma && !evidence->both_marks ? ',' : '\0';
    gboolean contradicted = in_doubt && evidence->doubtful_mark == '.' && evidence->final_zero;
    return evidence->comma || contradicted ? '\0' : '.';
}

/* Whether a number proves the reading, or it is that of C and nothing speaks against it. */
static gboolean goes_without_saying(const NumberEvidence *evidence, char separator)
{
    if (evidence->point || evidence->comma)
        return !point_is_in_doubt(evidence, separator);
    return evidence->doubtful_mark == '.' &&
           (separator == ',' ? !looks_grouped(evidence) : separator == ' ' && !evidence->bare);
}

void number_evidence_judge(const NumberEvidence *evidence, char separator, GraspText *text)
{
    g_clear_pointer(&text->note, g_free);
    text->decimal_mark = find_mark(evidence, separator);
    if (!evidence->doubtful_mark || !text->decimal_mark || goes_without_saying(evidence, separator))
        return;
    text->note = g_strdup_printf(
        "%s:%d: the %s in numbers such as %s is read as a %s", text->name, evidence->line,
        evidence->doubtful_mark == ',' ? "comma" : "point", evidence->example,
        evidence->doubtful_mark == text->decimal_mark ? "decimal mark" : "thousands separator");
}
