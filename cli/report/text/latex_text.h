/* Any text as LaTeX that prints it, with pdflatex and no package. */
#ifndef CLI_REPORT_TEXT_LATEX_TEXT_H
#define CLI_REPORT_TEXT_LATEX_TEXT_H

#include <glib.h>

/* A character that the standard fonts lack is shown by its number, as [U+8A66]. */
void latex_append_text(GString *latex, const char *text);

#endif
