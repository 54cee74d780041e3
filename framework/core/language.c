#include "core/language.h"

#include "core/module.h"

#include <gmodule.h>
#include <grasp/error.h>

gboolean language_is_source(const char *path)
{
    return g_str_has_suffix(path, ".py");
}

/* It has a folder of its own, so that only those who name such a file wait for Python to load. */
const GraspPlugin *language_open(const char *path, GError **error)
{
    g_autofree char *home = module_home_folder();
    g_autofree char *loader = home ? g_build_filename(home, "languages", "python.so", NULL) : NULL;
    if (!loader || !g_file_test(loader, G_FILE_TEST_EXISTS)) {
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                            "this grasp cannot load Python; install python3-grasp, or install "
                            "python3-dev and build again");
        return NULL;
    }
    GModule *module = g_module_open(loader, G_MODULE_BIND_LOCAL);
    const GraspPlugin *(*open_source)(const char *, GError **) = NULL;
    if (!module || !g_module_symbol(module, "grasp_language_open", (gpointer *)&open_source)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                    "cannot load Python (%s); build grasp again", g_module_error());
        return NULL;
    }
    g_module_make_resident(module);
    return open_source(path, error);
}
