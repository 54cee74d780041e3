/* Decides from a whole file whether 1,234 is a thousand and more, or one and a bit. */
#ifndef TEXT_DECIMAL_MARK_H
#define TEXT_DECIMAL_MARK_H

#include "text/number.h"

/* What a file's numbers show of its decimal mark. It starts as zeros. */
typedef struct {
    gboolean point, comma; /* some number shows that this is the decimal mark */
    gboolean commas_group; /* some number shows a point by its commas: 1,234.5 or 1,234,567 */
    gboolean bare;         /* some number other than 0 has no decimals */
    gboolean final_zero;   /* some number with two readings ends in 0 */
    gboolean thousandths;  /* some number that shows a point has three decimals */
    gboolean both_marks;   /* there are such numbers with a point, and with a comma */
    char doubtful_mark;    /* of the first number with two readings; 0 if there is none */
    int line;
    char example[TEXT_EXCERPT_SIZE];
} NumberEvidence;

NumberKind number_evidence_add(NumberEvidence *evidence, int line, const char *start,
                               size_t length);

/* Sets the text's decimal mark, and its note. `separator` is the character between values. */
void number_evidence_judge(const NumberEvidence *evidence, char separator, GraspText *text);

#endif
