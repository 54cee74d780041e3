/* The tables of a store, and the marks by which one is known. */
#ifndef CLI_STORE_SCHEMA_H
#define CLI_STORE_SCHEMA_H

#include <stddef.h>

#define STORE_APPLICATION_ID 0x47525350 /* "GRSP" */
#define STORE_VERSION 2

/* The statements that make an empty store of format 1. Ends with NULL. */
extern const char *const store_schema[];

/* At index v, those that turn a store of format v into one of the next. A new store takes the same
 * steps, so that it cannot differ from an old one that was brought up to date. */
extern const char *const store_upgrades[STORE_VERSION];

#endif
