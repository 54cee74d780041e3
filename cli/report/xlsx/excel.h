/* The most that Excel takes in a sheet, and in a cell. */
#ifndef CLI_REPORT_XLSX_EXCEL_H
#define CLI_REPORT_XLSX_EXCEL_H

#define EXCEL_ROWS 1048576
#define EXCEL_COLUMNS 16384
#define EXCEL_CHARACTERS 32767

#endif
