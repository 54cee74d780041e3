/* A loaded instance of a problem written in Python, and how its methods are called. */
#ifndef NATIVE_MODEL_H
#define NATIVE_MODEL_H

#define Py_LIMITED_API 0x030a0000
#include <Python.h>

#include "native.h"

typedef enum {
    RUNG_COST,
    RUNG_VIOLATION,
    RUNG_DISTANCE,
    RUNG_IDEAL,
    RUNG_REMOTENESS,
    RUNG_LIST_COST,
    RUNG_LIST_VIOLATION,
    /* From here on a method is called on the workspace. */
    RUNG_PRICE,
    RUNG_DELTA,
    RUNG_VIOLATION_DELTA,
    RUNG_SCAN,
    RUNG_PREPARE,
    RUNG_UPDATE,
    RUNG_FOCUS,
    RUNG_SEGMENT_DELTA,
    RUNG_INSERTION,
    RUNG_DRAW_MOVE,
    RUNG_APPLY_MOVE,
    RUNG_JUDGE_MOVE,
    RUNG_CONSTRUCT,
    RUNG_DESCEND,
    RUNG_COUNT,
} Rung;

/* `types` has a letter for each parameter: i for an integer and f for a float, which take one
 * slot; r for int32 to read, w for int32 to write and d for doubles, which take an address and a
 * count. */
typedef struct {
    const char *name, *parameters, *types;
    gboolean returns;
} Signature;

extern const Signature signatures[RUNG_COUNT];

typedef union {
    int64_t integer;
    double number;
    const void *address;
} Slot;

/* What Numba made of a method. `fields` stands for `self`. The arguments start at `slots[1]`, and
 * an exception sets `slots[0]`. */
typedef double (*Compiled)(const void *fields, Slot *slots);

typedef struct Model Model;

/* A `self`. Python keeps all that it points to alive. */
typedef struct {
    Model *model;
    const void *fields;
    Compiled compiled[RUNG_COUNT];
    PyObject *methods[RUNG_COUNT];
} Receiver;

typedef struct {
    const void *address;
    int64_t count;
    char type;
    PyObject *array;
} View;

enum { VIEW_BITS = 10 };

struct Model {
    Receiver receiver;
    GraspEncoding encoding;
    GraspShape shape;
    unsigned traits;
    PyObject *make_view; /* (memoryview, holds doubles) to a NumPy array */
    PyObject *explain;   /* (method's name, exception) calls native_model_fail() */
    char *_Atomic failure;
    /* Making an array costs more than most methods do, and the same few recur. Under the lock. */
    View views[1 << VIEW_BITS];
};

typedef struct {
    Receiver receiver;
    int32_t *solution; /* a method writes here, and the search sees only what is valid */
    double *draws;
} Workspace;

enum { OWN_MOVE_NUMBERS = G_N_ELEMENTS(((GraspOwnMove *)NULL)->numbers) };

/* Keeps the first failure until the library takes it. Any thread. */
NATIVE void native_model_fail(Model *model, const char *message);

/* Takes the interpreter's lock. NaN after a failure. */
double call_interpreted(const Receiver *receiver, Rung rung, const Slot *slots);

/* A compiled method that raises is run again by the interpreter, which can give a traceback. */
static inline double call(const Receiver *receiver, Rung rung, Slot *slots)
{
    if (receiver->compiled[rung]) {
        double result = receiver->compiled[rung](receiver->fields, slots);
        if (G_LIKELY(!slots[0].integer))
            return result;
    }
    return call_interpreted(receiver, rung, slots);
}

/* Sets the callback of `rung` in one of the two tables. */
void rung_install(Rung rung, GraspProblem *problem, GraspPhases *phases);

#endif
