/* A table as pandas prints it: names flush left, and columns flush right under their headings. */
#ifndef TEXT_PRINTED_H
#define TEXT_PRINTED_H

/* The same lines with tabs between their cells, for g_free(); NULL if it is no such table. */
char *text_unalign(const char *contents);

#endif
