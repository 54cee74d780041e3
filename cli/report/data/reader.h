/* Reads the rows of a store into a study. docs/store.md explains the tables. */
#ifndef CLI_REPORT_DATA_READER_H
#define CLI_REPORT_DATA_READER_H

#include "report/data/request.h"
#include "report/data/study.h"

#include <sqlite3.h>

typedef struct {
    Study *study;
    const Request *request;
    sqlite3 *database;
    sqlite3_stmt *row;
    int column; /* the next to read */
    char *failure;
    GHashTable *instances, *configurations, *groups; /* by id */
    GHashTable *recipes;                             /* by configuration and problem */
    GArray *external_rows;                           /* of ExternalRow */
} Loader;

/* Calls `read` for each row. After a failure, which the loader keeps, it does nothing. */
void loader_query(Loader *loader, const char *query, void (*read)(Loader *loader));

/* Each takes the next column of the row. Texts belong to the study. */
double loader_number(Loader *loader);
double loader_seconds(Loader *loader); /* to the nanosecond; further digits are noise, and long */
size_t loader_count(Loader *loader);   /* 0 for NULL */
const char *loader_text(Loader *loader);
const char *loader_name(Loader *loader); /* kept once however often it comes; "" for NULL */
void *loader_find(Loader *loader, GHashTable *by_id);

#endif
