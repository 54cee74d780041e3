"""The functions of libgrasp, and of python/native/, that the package calls.

ctypes releases the interpreter's lock for each call.
"""
import ctypes
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p, py_object
from pathlib import Path
from typing import Any

from ._errors import error_of

PATH = str(Path(__file__).with_name("_native.so"))
try:
    SHARED = ctypes.CDLL(PATH)
except OSError as cause:
    raise ImportError(f"grasp cannot load its library ({cause}); install it with pip") from None


class GError(ctypes.Structure):
    _fields_ = [("domain", c_int), ("code", c_int), ("message", c_char_p)]


class Progress(ctypes.Structure):
    _fields_ = [("seconds", c_double), ("iterations", c_uint64), ("cost", c_double),
                ("done", c_double)]


class Shape(ctypes.Structure):
    _fields_ = [(name, c_int) for name in ("length", "labels", "members", "sense", "lists")]


class Array(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("rows", c_size_t), ("columns", c_size_t), ("values", c_void_p)]


class Signature(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("parameters", c_char_p), ("types", c_char_p),
                ("returns", c_int)]


ProgressFunc = ctypes.CFUNCTYPE(c_int, POINTER(Progress), c_void_p)

TYPES = {"p": c_void_p, "s": c_char_p, "i": c_int, "z": c_size_t, "d": c_double, "o": py_object}


def function(name: str, parameters: str, result: Any = None, library: Any = SHARED) -> Any:
    """`parameters` has a letter of TYPES for each, and `result` is one too, or a type."""
    found = library[name]
    found.argtypes = [TYPES[letter] for letter in parameters]
    found.restype = TYPES.get(result, result)
    return found


g_free = function("g_free", "p")
g_error_free = function("g_error_free", "p")
grasp_version = function("grasp_version", "", "s")
library_path = function("native_library_path", "", "s")

subject_new = function("native_subject_new", "psp", "p")
subject_settings = function("native_subject_settings", "p", "p")
subject_encoding = function("native_subject_encoding", "p", "i")
subject_load = function("native_subject_load", "pspp", "p")
subject_free = function("native_subject_free", "p")
settings_find = function("grasp_settings_find", "psp", "p")
settings_set = function("grasp_settings_set", "pssp", "i")
settings_is_given = function("grasp_settings_is_given", "ps", "i")
settings_text = function("grasp_settings_text", "ps", "s")
instance_shape = function("grasp_instance_shape", "p", POINTER(Shape))
shape_admits = function("grasp_shape_admits", "pip", "i")
solve = function("native_solve", "psspp", "p")
solve_holding_lock = function("native_solve", "psspp", "p", ctypes.PyDLL(PATH))
evaluate = function("native_evaluate", "psp", "p")
bounds = function("native_bounds", "pp", "p")

definition_new = function("native_definition_new", "ssiiiiip", "p")
definition_add_setting = function("native_definition_add_setting", "psiddsss")
definition_set_summary = function("native_definition_set_summary", "ps")
definition_free = function("native_definition_free", "p")
signature = function("native_signature", "i", POINTER(Signature))
takes_workspace = function("native_takes_workspace", "i", "i")
model_new = function("native_model_new", "piiiiioo", "p")
model_fail = function("native_model_fail", "ps")
model_free = function("native_model_free", "p")
workspace_new = function("native_workspace_new", "pp", "p")
workspace_free = function("native_workspace_free", "p")
bind = function("native_bind", "piopp")
refuse = function("native_refuse", "pis")
load_text = function("native_load_text", "p", "p")
load_settings = function("native_load_settings", "p", "p")
load_error = function("native_load_error", "p", "p")


def encode(text: str) -> bytes:
    if "\0" in text:
        raise error_of(0, f"{text!r} holds a NUL character; remove it")
    return text.encode(errors="surrogateescape")


def encode_message(text: str) -> bytes:
    return text.replace("\0", r"\0").encode(errors="backslashreplace")


def decode(text: bytes) -> str:
    return text.decode(errors="surrogateescape")


def take_text(address: int) -> str:
    """Frees a string that is the caller's."""
    text = decode(ctypes.string_at(address))
    g_free(address)
    return text


def checked(called: Any, *arguments: object) -> Any:
    """Calls a function whose last parameter is a GError **, and raises what it sets."""
    error = POINTER(GError)()
    result = called(*arguments, ctypes.byref(error))
    if not error:
        return result
    exception = error_of(error.contents.code, error.contents.message.decode(errors="replace"))
    g_error_free(error)
    raise exception
