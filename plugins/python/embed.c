/* Opens a problem written in Python for a program that is not Python: starts an interpreter, and
 * leaves the rest to the package `grasp`. */
#include <Python.h>

#include <dlfcn.h>
#include <grasp/grasp.h>
#include <pthread.h>
#include <stdlib.h>

#define VERSION_FOLDER "python" G_STRINGIFY(PY_MAJOR_VERSION) "." G_STRINGIFY(PY_MINOR_VERSION)

/* The package is taken from beside this module, so that it belongs to this libgrasp. What a plugin
 * prints goes to standard error, where it cannot spoil --json. */
static const char script[] =
    "import importlib.util, sys\n"
    "if 'grasp' not in sys.modules:\n"
    "    import numpy\n"
    "    sys.stdout = sys.stderr\n"
    "    spec = importlib.util.spec_from_file_location('grasp', package)\n"
    "    sys.modules['grasp'] = importlib.util.module_from_spec(spec)\n"
    "    spec.loader.exec_module(sys.modules['grasp'])\n"
    "plugin = importlib.import_module('grasp._files').open_for_program(path)\n";

/* A prefix has the package under lib/, and a wheel has the prefix inside the package. */
static char *find_package(void)
{
    static const char *const places[] = {"python3/dist-packages/grasp/__init__.py",
                                         "lib/python3/dist-packages/grasp/__init__.py",
                                         "prefix/../__init__.py"};
    Dl_info module;
    g_autofree char *folder = dladdr(script, &module) ? realpath(module.dli_fname, NULL) : NULL;
    for (char *slash; folder && (slash = strrchr(folder, '/'));) {
        *slash = '\0';
        for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
            g_autofree char *path = g_strjoin("/", folder, places[i], NULL);
            if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
                return g_canonicalize_filename(path, NULL);
        }
    }
    return NULL;
}

/* The interpreter whose packages a plugin sees. An environment of another version cannot serve. */
static char *choose_interpreter(void)
{
    const char *named = g_getenv("GRASP_PYTHON"), *environment = g_getenv("VIRTUAL_ENV");
    if (named && *named)
        return g_strdup(named);
    g_autofree char *library = g_build_filename(environment, "lib", VERSION_FOLDER, NULL);
    if (environment && g_file_test(library, G_FILE_TEST_IS_DIR))
        return g_build_filename(environment, "bin", "python", NULL);
    return g_strdup(PYTHON_PROGRAM);
}

/* A batch forks its workers. Where Python itself forks, it holds the lock and does all this. */
static _Thread_local gboolean is_forking;

static void before_fork(void)
{
    is_forking = !PyGILState_Check();
    if (is_forking) {
        PyGILState_Ensure();
        PyOS_BeforeFork();
    }
}

static void after_fork(void (*restore)(void))
{
    if (is_forking) {
        restore();
        PyGILState_Release(PyGILState_UNLOCKED);
    }
}

static void after_fork_in_parent(void)
{
    after_fork(PyOS_AfterFork_Parent);
}

static void after_fork_in_child(void)
{
    after_fork(PyOS_AfterFork_Child);
}

/* Signals and the locale stay the program's. Python is never shut down, so it must not buffer. */
static PyStatus initialise(const char *interpreter)
{
    PyPreConfig early;
    PyPreConfig_InitPythonConfig(&early);
    early.configure_locale = 0;
    early.utf8_mode = 1;
    PyStatus status = Py_PreInitialize(&early);
    PyConfig config;
    PyConfig_InitPythonConfig(&config);
    config.install_signal_handlers = config.configure_c_stdio = config.buffered_stdio = 0;
    if (!PyStatus_Exception(status))
        status = PyConfig_SetBytesString(&config, &config.program_name, interpreter);
    if (!PyStatus_Exception(status))
        status = Py_InitializeFromConfig(&config);
    PyConfig_Clear(&config);
    return status;
}

static gboolean start_python(const char *interpreter, GError **error)
{
    if (Py_IsInitialized())
        return TRUE;
    /* Extension modules, such as NumPy's, expect to find Python's symbols in the program. */
    Dl_info library;
    if (dladdr(Py_None, &library))
        dlopen(library.dli_fname, RTLD_NOW | RTLD_GLOBAL);
    PyStatus status = initialise(interpreter);
    if (PyStatus_Exception(status)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                    "cannot start %s (%s); name a " VERSION_FOLDER " in GRASP_PYTHON", interpreter,
                    status.err_msg ? status.err_msg : "it gave no reason");
        return FALSE;
    }
    PyEval_SaveThread();
    pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
    return TRUE;
}

static void take_exception(const char *interpreter, GError **error)
{
    PyObject *type, *exception, *traceback;
    PyErr_Fetch(&type, &exception, &traceback);
    PyObject *text = exception ? PyObject_Str(exception) : NULL;
    const char *cause = text ? PyUnicode_AsUTF8(text) : NULL;
    g_set_error(
        error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
        "%s cannot import grasp (%s); install NumPy for it, or name another in GRASP_PYTHON",
        interpreter, cause ? cause : "it gave no reason");
    PyErr_Clear();
    Py_XDECREF(text);
    Py_XDECREF(type);
    Py_XDECREF(exception);
    Py_XDECREF(traceback);
}

/* The script leaves the plugin's address, or as bytes why there is none. */
static const GraspPlugin *run_script(const char *interpreter, const char *package, const char *path,
                                     GError **error)
{
    PyObject *names = Py_BuildValue("{sNsN}", "package", PyUnicode_DecodeFSDefault(package), "path",
                                    PyUnicode_DecodeFSDefault(path));
    PyObject *done = names ? PyRun_String(script, Py_file_input, names, names) : NULL;
    PyObject *answer = done ? PyDict_GetItemString(names, "plugin") : NULL;
    const GraspPlugin *plugin = NULL;
    if (!answer)
        take_exception(interpreter, error);
    else if (PyBytes_Check(answer))
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, PyBytes_AsString(answer));
    else
        plugin = PyLong_AsVoidPtr(answer);
    Py_XDECREF(done);
    Py_XDECREF(names);
    return plugin;
}

GRASP_API const GraspPlugin *grasp_language_open(const char *path, GError **error)
{
    g_autofree char *package = find_package();
    if (!package) {
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                            "the Python package that belongs to this grasp is missing; install "
                            "grasp again");
        return NULL;
    }
    g_autofree char *interpreter = choose_interpreter();
    if (!start_python(interpreter, error))
        return NULL;
    PyGILState_STATE state = PyGILState_Ensure();
    const GraspPlugin *plugin = run_script(interpreter, package, path, error);
    PyGILState_Release(state);
    return plugin;
}
