/* What the fuzz targets share. A target aborts on any outcome that a reader must never have. */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H

#include <grasp/grasp.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* An error must be one line of UTF-8 that blames the input. */
void harness_check_error(const GError *error);

/* The registry of the built plugins, and one of its problems. Both last as long as the process. */
GraspRegistry *harness_registry(void);
const GraspProblem *harness_problem(const char *name);

/* Writes a file into a folder that this process owns and removes. The path is for g_free(). */
char *harness_write(const char *name, const void *data, size_t size);

/* Whether a text could name a file outside that folder. */
gboolean harness_leaves_folder(const uint8_t *data, size_t size);

/* Loads an instance from memory. It must fail with a clear error, or give an instance that can
 * cost and describe a solution. */
void harness_load(const char *problem, const char *name, const uint8_t *data, size_t size);

/* Reads a solution file. It must fail with a clear error, or give a valid solution. */
void harness_read_solution(const GraspInstance *instance, const uint8_t *data, size_t size);

#endif
