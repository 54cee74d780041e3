"""The library's reader, for the `load` of a problem written in Python."""
import ctypes
import math
import operator
import os
from typing import Any, NamedTuple, NoReturn

import numpy
from numpy.typing import NDArray

from . import _library
from ._library import decode, encode_message, function, take_text

LARGEST = 2**31 - 1
DIRECTED, EDGES_ONLY = 1, 4
EDGE = numpy.dtype([("ends", numpy.int32, 2), ("weight", float)])

read_integer = function("grasp_text_integer", "psii", "i")
read_number = function("grasp_text_number", "ps", "d")
read_numbers = function("grasp_text_numbers", "psz", "p")
read_word = function("grasp_text_word", "ps", "p")
read_line = function("grasp_text_read_line", "p", "p")
is_at_end = function("grasp_text_at_end", "p", "i")
count_left = function("grasp_text_values_left", "p", "z")
has_failed = function("grasp_text_failed", "p", "i")
name_of = function("grasp_text_name", "p", "s")
contents_of = function("grasp_text_contents", "p", "s")
fail_text = function("grasp_text_fail", "pss")
skip_rest = function("native_text_skip_rest", "p")
add_note = function("grasp_load_note", "pss")
open_further = function("grasp_load_open", "ps", "p")


class GraspGraph(ctypes.Structure):
    _fields_ = [("vertices", ctypes.c_int), ("directed", ctypes.c_int), ("weighted", ctypes.c_int),
                ("edge_count", ctypes.c_size_t), ("edges", ctypes.c_void_p)]


read_graph = function("grasp_graph_read", "ppi", ctypes.POINTER(GraspGraph))
free_graph = function("grasp_graph_free", "p")


class Refusal(Exception):
    """Ends `load`. The library holds the message, with its file and line."""


class Graph(NamedTuple):
    """`edges` has a row of two vertices, from 0, for each edge of the file."""

    vertices: int
    edges: NDArray[numpy.int32]
    weights: NDArray[numpy.float64]


def copy_of(address: int, count: int, kind: Any) -> Any:
    values = numpy.empty(count, kind)
    ctypes.memmove(values.ctypes.data, address, values.nbytes)
    return values


class Text:
    """An instance file in any common encoding, and a position in it. It lasts for one call.

    Blanks, line ends, semicolons and commas separate values, and # starts a comment. `what` names
    the thing that is expected, for the message that a bad file gets with its name and line.
    To read the file in another way, use `contents`, or pass this object where a path is taken.
    """

    __module__ = "grasp"

    def __init__(self, address: int, load: int = 0) -> None:
        self._address, self._load = address, load
        self._others: list[Text] = []
        self._is_read_otherwise = False

    @property
    def _text(self) -> int:
        if not self._address:
            raise ValueError("no instance file is open; name one, and read it only in load()")
        return self._address

    def _close(self) -> None:
        if self._is_read_otherwise and self._address:
            skip_rest(self._address)
        for other in self._others:
            other._close()
        self._address = self._load = 0

    def _checked(self, value: Any) -> Any:
        if has_failed(self._text):
            raise Refusal
        return value

    def __fspath__(self) -> str:
        return self.path

    @property
    def path(self) -> str:
        """The file's path."""
        self._is_read_otherwise = True
        return os.fsdecode(name_of(self._text))

    @property
    def contents(self) -> str:
        """The whole file, decoded, with \\n between its lines."""
        self._is_read_otherwise = True
        return decode(contents_of(self._text))

    def integer(self, what: str, minimum: int = -LARGEST, maximum: int = LARGEST) -> int:
        """The next whole number, which must be in range."""
        limits = max(int(minimum), -LARGEST), min(int(maximum), LARGEST)
        return int(self._checked(read_integer(self._text, encode_message(what), *limits)))

    def number(self, what: str) -> float:
        """The next finite number."""
        return float(self._checked(read_number(self._text, encode_message(what))))

    def numbers(self, what: str, *shape: int) -> NDArray[numpy.float64]:
        """An array of this shape, filled row by row. Without a shape, all that is left."""
        sizes = [operator.index(size) for size in shape] or [count_left(self._text)]
        if min(sizes) < 0:
            self.fail(f"{what} cannot have a size of {min(sizes)}")
        count = min(math.prod(sizes), 2**62)
        address = self._checked(read_numbers(self._text, encode_message(what), count))
        values = copy_of(address, count, float)
        _library.g_free(address)
        return values.reshape(sizes)

    def word(self, what: str) -> str:
        """The next value, as it is written."""
        return take_text(self._checked(read_word(self._text, encode_message(what))))

    def line(self) -> str | None:
        """What is left of the line, as it is written; None at the end of the file."""
        address = self._checked(read_line(self._text))
        return take_text(address) if address else None

    def at_end(self) -> bool:
        """Whether no value is left."""
        return bool(self._checked(is_at_end(self._text)))

    def graph(self, directed: bool = False) -> Graph:
        """Reads the whole file as an edge list, or as Gset, DIMACS, METIS or Matrix Market."""
        graph = read_graph(self._loading, self._text, EDGES_ONLY | DIRECTED * directed)
        if not graph:
            raise Refusal
        vertices = graph.contents.vertices
        edges = copy_of(graph.contents.edges, graph.contents.edge_count, EDGE)
        free_graph(graph)
        return Graph(vertices, edges["ends"].copy(), edges["weight"].copy())

    def fail(self, message: str) -> NoReturn:
        """Refuses the file, at the line last read."""
        fail_text(self._text, b"%s", encode_message(message))
        raise Refusal

    def note(self, message: str) -> None:
        """Tells the user how the file was read."""
        add_note(self._loading, b"%s", encode_message(message))

    def open(self, path: str | os.PathLike[str]) -> "Text":
        """A further file of the instance, which then counts in its checksum."""
        address = open_further(self._loading, os.fsencode(path))
        if not address:
            raise Refusal
        self._others.append(Text(address, self._load))
        return self._others[-1]

    @property
    def _loading(self) -> int:
        if not self._load:
            raise ValueError("only load() can do this")
        return self._load
