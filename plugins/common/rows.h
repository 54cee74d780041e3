/* The cells of a template's table, written as one text. */
#ifndef COMMON_ROWS_H
#define COMMON_ROWS_H

#include <grasp/description.h>
#include <grasp/text.h>

/* Rows are separated by ';' and cells by '|'. */
static inline void add_rows(GraspDescription *description, const char *rows)
{
    g_auto(GStrv) cells = g_strsplit_set(rows, ";|", -1);
    for (char **cell = cells; *cell; cell++) {
        double number = 0;
        if (grasp_parse_number(*cell, &number, NULL))
            grasp_description_add_number(description, number);
        else
            grasp_description_add_text(description, "%s", *cell);
    }
}

#endif
