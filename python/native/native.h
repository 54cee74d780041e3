/* The package's C side, which Python calls through ctypes: _library.py declares each function. */
#ifndef NATIVE_NATIVE_H
#define NATIVE_NATIVE_H

#include <grasp/grasp.h>

/* Marks what Python may call. */
#define NATIVE __attribute__((visibility("default")))

#endif
