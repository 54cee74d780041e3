/* What the library's own readers may ask of a load. */
#ifndef CORE_LOAD_H
#define CORE_LOAD_H

#include <grasp/problem.h>

/* As grasp_load_open(), with the `titles` of text_open_titled(). Without a path it is the sheet of
 * the instance's own workbook that has such a title, or NULL with no error. */
GraspText *load_open_titled(GraspLoad *load, const char *path, const char *titles);

#endif
