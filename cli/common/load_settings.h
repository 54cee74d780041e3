/* The settings that a problem reads in loading, and that so help to say what the instance is. */
#ifndef CLI_COMMON_LOAD_SETTINGS_H
#define CLI_COMMON_LOAD_SETTINGS_H

#include <grasp/grasp.h>

/* The first file that they name, which stands for an instance without a path; or NULL. Borrowed. */
const char *load_settings_file(const GraspSettings *settings);

/* Those that are off their presets, as "name=value" parted by blanks. For g_free(). */
char *load_settings_text(const GraspProblem *problem, const GraspSettings *settings);

/* An instance may be an INI file or a workbook that gives these settings itself, or have no file
 * (NULL) but those that they name. Their presets then say nothing true. So for each that `settings`
 * does not give, this maps its name in `used` to what the INI files of `paths` say, or to "" if
 * they do not. */
void load_settings_as_used(GHashTable *used, const GraspSettings *settings,
                           const char *const *paths, size_t count);

#endif
