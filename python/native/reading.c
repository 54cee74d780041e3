/* What the `load` of a class needs of a GraspLoad, whose layout Python need not know. */
#include "native.h"

NATIVE GraspText *native_load_text(const GraspLoad *load)
{
    return load->text;
}

NATIVE const GraspSettings *native_load_settings(const GraspLoad *load)
{
    return load->settings;
}

NATIVE GError **native_load_error(GraspLoad *load)
{
    return &load->error;
}

/* Unless there is an error already. */
NATIVE void native_refuse(GError **error, GraspError code, const char *message)
{
    if (error && !*error)
        g_set_error_literal(error, GRASP_ERROR, (int)code, message);
}

/* For a file that was read by other means, so that its numbers do not count as left over. */
NATIVE void native_text_skip_rest(GraspText *text)
{
    for (char *line; (line = grasp_text_read_line(text));)
        g_free(line);
}
