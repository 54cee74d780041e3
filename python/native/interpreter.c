/* Calls a method through the interpreter, from any thread, on views of the search's own memory. */
#include "model.h"

#include <math.h>
#include <string.h>

static void drop_thread_state(void *state)
{
    PyEval_RestoreThread(state);
    PyThreadState_Clear(state);
    PyEval_SaveThread();
    PyThreadState_Delete(state);
}

/* A thread of the search keeps its state, which Python would make and free for every call. */
static PyGILState_STATE lock(void)
{
    static GPrivate kept = G_PRIVATE_INIT(drop_thread_state);
    if (!PyGILState_GetThisThreadState()) {
        PyGILState_Ensure();
        g_private_set(&kept, PyEval_SaveThread());
    }
    return PyGILState_Ensure();
}

static PyObject *make_view(const Model *model, const View *view)
{
    static char nothing;
    Py_ssize_t size = view->type == 'd' ? sizeof(double) : sizeof(int32_t);
    int access = view->type == 'r' ? 0x100 : 0x200; /* PyBUF_READ and PyBUF_WRITE */
    PyObject *memory = PyMemoryView_FromMemory(view->address ? (char *)view->address : &nothing,
                                               view->count * size, access);
    return memory ? PyObject_CallFunction(model->make_view, "Ni", memory, view->type == 'd') : NULL;
}

static PyObject *view_of(Model *model, View wanted)
{
    uint64_t key =
        (uintptr_t)wanted.address + ((uint64_t)wanted.count << 32) + (uint8_t)wanted.type;
    View *view = &model->views[key * 0x9e3779b97f4a7c15U >> (64 - VIEW_BITS)];
    if (view->array && view->address == wanted.address && view->count == wanted.count &&
        view->type == wanted.type)
        return Py_NewRef(view->array);
    wanted.array = make_view(model, &wanted);
    PyObject *old = view->array;
    *view = wanted;
    Py_XINCREF(wanted.array);
    Py_XDECREF(old);
    return wanted.array;
}

static PyObject *arguments_of(Model *model, const char *types, const Slot *slot)
{
    PyObject *arguments = PyTuple_New((Py_ssize_t)strlen(types));
    for (Py_ssize_t i = 0; arguments && types[i]; i++, slot++) {
        PyObject *argument;
        if (types[i] == 'i') {
            argument = PyLong_FromLongLong(slot->integer);
        } else if (types[i] == 'f') {
            argument = PyFloat_FromDouble(slot->number);
        } else {
            argument = view_of(model, (View){slot[0].address, slot[1].integer, types[i], NULL});
            slot++;
        }
        if (!argument || PyTuple_SetItem(arguments, i, argument) != 0)
            Py_CLEAR(arguments);
    }
    return arguments;
}

static void report_exception(Model *model, Rung rung)
{
    PyObject *type, *exception, *traceback;
    PyErr_Fetch(&type, &exception, &traceback);
    PyErr_NormalizeException(&type, &exception, &traceback);
    if (traceback)
        PyException_SetTraceback(exception, traceback);
    Py_XDECREF(PyObject_CallFunction(model->explain, "sO", signatures[rung].name, exception));
    PyErr_Clear();
    native_model_fail(model, "a method raised an exception that could not be shown");
    Py_XDECREF(type);
    Py_XDECREF(exception);
    Py_XDECREF(traceback);
}

static double call_locked(const Receiver *receiver, Rung rung, const Slot *slots)
{
    PyObject *arguments = arguments_of(receiver->model, signatures[rung].types, slots + 1);
    PyObject *result = arguments ? PyObject_CallObject(receiver->methods[rung], arguments) : NULL;
    double number = result && signatures[rung].returns ? PyFloat_AsDouble(result) : 0;
    if (result && PyErr_ExceptionMatches(PyExc_TypeError)) {
        PyErr_Clear();
        PyErr_Format(PyExc_TypeError, "it must return one number, but returned %.60R", result);
    }
    if (!PyErr_Occurred() && slots[0].integer)
        PyErr_SetString(PyExc_RuntimeError, "it fails when compiled by Numba, but not without");
    if (PyErr_Occurred()) {
        report_exception(receiver->model, rung);
        number = NAN;
    }
    Py_XDECREF(result);
    Py_XDECREF(arguments);
    return number;
}

double call_interpreted(const Receiver *receiver, Rung rung, const Slot *slots)
{
    if (receiver->model->failure)
        return NAN;
    PyGILState_STATE state = lock();
    double result = call_locked(receiver, rung, slots);
    PyGILState_Release(state);
    return result;
}
