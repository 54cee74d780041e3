/* Makes and frees the instances and workspaces of a problem written in Python. */
#include "model.h"

#include <stdatomic.h>

/* For lists, `length` is the items and `kinds` the lists; else `kinds` is the labels or members. */
NATIVE Model *native_model_new(GraspLoad *load, GraspEncoding encoding, int32_t length,
                               int32_t kinds, GraspSense sense, unsigned traits,
                               PyObject *make_view, PyObject *explain)
{
    load->shape.length = length;
    load->shape.labels = encoding == GRASP_LABELS ? kinds : 0;
    load->shape.members = encoding == GRASP_SUBSET ? kinds : 0;
    if (encoding == GRASP_LISTS)
        grasp_load_lists(load, length, kinds);
    load->shape.sense = sense;
    load->traits = traits;

    Model *model = g_new0(Model, 1);
    model->receiver.model = model;
    model->encoding = encoding;
    model->shape = load->shape;
    model->traits = traits;
    model->make_view = make_view;
    model->explain = explain;
    return model;
}

NATIVE void native_model_free(Model *model)
{
    PyGILState_STATE state = PyGILState_Ensure();
    for (size_t i = 0; i < G_N_ELEMENTS(model->views); i++)
        Py_XDECREF(model->views[i].array);
    PyGILState_Release(state);
    g_free(model->failure);
    g_free(model);
}

void native_model_fail(Model *model, const char *message)
{
    char *none = NULL, *copy = g_strdup(message);
    if (!atomic_compare_exchange_strong(&model->failure, &none, copy))
        g_free(copy);
}

NATIVE Workspace *native_workspace_new(Model *model, GError **error)
{
    size_t length = (size_t)MAX(model->shape.length, OWN_MOVE_NUMBERS);
    if (!grasp_memory_check((double)length * (sizeof(int32_t) + sizeof(double)),
                            "each thread of the search", error))
        return NULL;
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->receiver.model = model;
    workspace->solution = g_new(int32_t, length);
    workspace->draws = g_new(double, length);
    return workspace;
}

NATIVE void native_workspace_free(Workspace *workspace)
{
    g_free(workspace->solution);
    g_free(workspace->draws);
    g_free(workspace);
}

/* `receiver` is a model or a workspace. Without Numba, `compiled` and `fields` are NULL. */
NATIVE void native_bind(Receiver *receiver, Rung rung, PyObject *method, Compiled compiled,
                        const void *fields)
{
    receiver->methods[rung] = method;
    receiver->compiled[rung] = compiled;
    receiver->fields = fields;
}

/* NULL past the last. */
NATIVE const Signature *native_signature(Rung rung)
{
    return rung < RUNG_COUNT ? &signatures[rung] : NULL;
}

NATIVE gboolean native_takes_workspace(Rung rung)
{
    return rung >= RUNG_PRICE;
}
