/* Declared settings. One table gives the flag, the INI key, the validation and the help. */
#ifndef GRASP_SETTINGS_H
#define GRASP_SETTINGS_H

#include <grasp/api.h>

G_BEGIN_DECLS

typedef enum {
    GRASP_SETTING_CHOICE,   /* one of `words`; "off|on" also takes no, yes, false and true */
    GRASP_SETTING_INTEGER,  /* a whole number in range, or one of `words` */
    GRASP_SETTING_NUMBER,   /* a finite number in range, or one of `words` */
    GRASP_SETTING_DURATION, /* seconds, or with a unit (250ms, 5min, 2h), or one of `words` */
    GRASP_SETTING_SEED,     /* any whole number that fits 64 bits without a sign */
    GRASP_SETTING_TEXT,     /* any text */
    GRASP_SETTING_FILE,     /* a path; an experiment gives it relative to its own folder */
} GraspSettingType;

typedef enum {
    GRASP_SETTING_FOR_LOAD = 1 << 0, /* `load` reads it: another value is another instance */
    GRASP_SETTING_PERCENT = 1 << 1,  /* a NUMBER that may also be a share, such as 30% */
    GRASP_SETTING_ARRAY = 1 << 2,    /* a FILE whose table `load` also takes as a GraspArray */
    /* Added since the problem was released. An experiment's line that is also a setting of another
     * of its problems, without this flag, stays that problem's alone. */
    GRASP_SETTING_LATER = 1 << 3,
} GraspSettingFlags;

/* A row of a table of settings. A row without a name ends the table. */
typedef struct {
    const char *name; /* lower-case words joined by '-' */
    GraspSettingType type;
    double minimum, maximum; /* both allowed */
    const char *words;       /* separated by '|', or NULL */
    const char *preset;      /* the default, as a user would type it; NULL leaves it unset */
    const char *help;        /* one line */
    unsigned flags;          /* GraspSettingFlags */
    void *reserved[2];
} GraspSetting;

/* The values that a row takes, in words: "a number from 0 to 1 or reactive". For g_free(). */
GRASP_API char *grasp_setting_allowed(const GraspSetting *row);

typedef struct GraspProblem GraspProblem;

/* A value for each of the framework's settings and one problem's. A setting that was not given
 * takes its value from `algorithm`, else from its row. Threads may share one that none changes. */
typedef struct GraspSettings GraspSettings;

/* `problem` may be NULL, and must outlive the result, which the caller frees. */
GRASP_API GraspSettings *grasp_settings_new(const GraspProblem *problem);
GRASP_API GraspSettings *grasp_settings_copy(const GraspSettings *settings);
GRASP_API void grasp_settings_free(GraspSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspSettings, grasp_settings_free)

/* Row `index`, the framework's first and then the problem's; NULL past the last. Borrowed. */
GRASP_API const GraspSetting *grasp_settings_row(const GraspSettings *settings, size_t index);

/* The row of `name`, in any letter case and with '_' or '-'. Borrowed. If there is none, the error
 * suggests the nearest name. */
GRASP_API const GraspSetting *grasp_settings_find(const GraspSettings *settings, const char *name,
                                                  GError **error);

/* Gives a setting the value that a user typed. On failure the old value stays. */
GRASP_API gboolean grasp_settings_set(GraspSettings *settings, const char *name, const char *value,
                                      GError **error);

/* Whether grasp_settings_set() gave it its value. */
GRASP_API gboolean grasp_settings_is_given(const GraspSettings *settings, const char *name);

/* The value in its one standard spelling, which grasp_settings_set() reads back exactly; NULL if
 * unset or unknown. Borrowed until the settings change. */
GRASP_API const char *grasp_settings_text(const GraspSettings *settings, const char *name);

/* Whether the value is this word. */
GRASP_API gboolean grasp_settings_is(const GraspSettings *settings, const char *name,
                                     const char *word);

/* The value as a number: seconds for a duration, 0.3 for 30%. NaN if it is a word, or unset. */
GRASP_API double grasp_settings_number(const GraspSettings *settings, const char *name);

/* For "did you mean": the one of `names`, which end with NULL, that `typed` most likely misspells.
 * Letter case, and '_' for '-', count for nothing. Borrowed; NULL if none is near. */
GRASP_API const char *grasp_nearest_name(const char *typed, const char *const *names);

G_END_DECLS

#endif
