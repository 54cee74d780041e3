/* The setting that picks one problem from a file of several. */
#ifndef COMMON_PICK_H
#define COMMON_PICK_H

#include <grasp/problem.h>
#include <string.h>

#define PICK_SETTING                                                                               \
    {                                                                                              \
        .name = "pick", .type = GRASP_SETTING_TEXT, .flags = GRASP_SETTING_FOR_LOAD,               \
        .help = "which problem of a file of several: its number from 1, or its name"               \
    }

/* Whether the user asks for this one. `name` may be NULL. */
static inline gboolean pick_wants(const GraspLoad *load, int32_t number, const char *name)
{
    const char *pick = grasp_settings_text(load->settings, "pick");
    double picked = 1;
    if (!pick || grasp_parse_number(pick, &picked, NULL))
        return picked == number;
    size_t length = strlen(pick); /* "weing1" is enough for WEING1.DAT */
    return name && g_ascii_strncasecmp(pick, name, length) == 0 &&
           (name[length] == '\0' || name[length] == '.');
}

/* Tells the user of a choice that could not be met, or that was not made. */
static inline void pick_report(GraspLoad *load, int32_t count, gboolean found)
{
    const char *pick = grasp_settings_text(load->settings, "pick");
    if (!found && pick)
        grasp_text_fail_at(load->text, 0, "it holds no problem '%s'; give --pick from 1 to %d",
                           pick, count);
    if (!pick && count > 1)
        grasp_load_note(load,
                        "the file holds %d problems, and this is the first; --pick takes "
                        "another",
                        count);
}

#endif
