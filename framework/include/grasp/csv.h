/* Tables as spreadsheets save them: CSV, TSV, a sheet of XLSX, or columns between blanks. */
#ifndef GRASP_CSV_H
#define GRASP_CSV_H

#include <grasp/text.h>

G_BEGIN_DECLS

/* The separator and the decimal mark are found from the file. Cells are unquoted and trimmed. Empty
 * rows and comment lines are left out. Rows and columns count from 0. table.h builds on this,
 * and finds headers, names and matrices. */
typedef struct GraspCsv GraspCsv;

/* Reads all of `text`, which must outlive the result and takes its errors: see grasp_text_finish()
 * and grasp_text_note(). The caller frees the result, which is NULL after an error. */
GRASP_API GraspCsv *grasp_csv_read(GraspText *text);
GRASP_API void grasp_csv_free(GraspCsv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspCsv, grasp_csv_free)

GRASP_API size_t grasp_csv_rows(const GraspCsv *csv);
/* The cells that a row has in the file, empty ones too; 0 past the last row. */
GRASP_API size_t grasp_csv_cells(const GraspCsv *csv, size_t row);
/* The line on which a row starts; 0 past the last row. */
GRASP_API int grasp_csv_line(const GraspCsv *csv, size_t row);
/* How many rows of separators alone were left out just above `row`, which may be one past the last.
 * They matter in a matrix without labels. */
GRASP_API size_t grasp_csv_empty_rows_above(const GraspCsv *csv, size_t row);

/* Borrowed; "" for a cell that the file does not have. */
GRASP_API const char *grasp_csv_cell(const GraspCsv *csv, size_t row, size_t column);
/* A number may have thousands separators and a currency sign. */
GRASP_API gboolean grasp_csv_is_number(const GraspCsv *csv, size_t row, size_t column);
/* 0, with an error in the text, if it is no number. `what` names it in the user's words. */
GRASP_API double grasp_csv_number(const GraspCsv *csv, size_t row, size_t column, const char *what);

/* The column of `row` that has one of `headings`, or -1. They are separated by '|' and written in
 * lower-case letters and digits alone: "bestknown|bks" finds "Best-known" and "BKS (2024)". Call it
 * row by row to find the header below a title. */
GRASP_API gssize grasp_csv_find_column(const GraspCsv *csv, size_t row, const char *headings);

G_END_DECLS

#endif
