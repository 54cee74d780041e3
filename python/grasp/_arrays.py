"""Arrays in the place of a setting's file."""
from pathlib import Path
from typing import Any, Mapping

import numpy

from ._errors import InputError
from ._matrices import MOST_NODES


def is_array(value: object) -> bool:
    return isinstance(value, (list, tuple)) or len(getattr(value, "shape", ())) > 0


def as_matrix(name: str, value: Any) -> Any:
    if hasattr(value, "toarray") and max(value.shape) > MOST_NODES:
        raise InputError(f"{name}: a pair of matrices has at most {MOST_NODES} rows; give sparse "
                         "flows with coordinates, mesh or hierarchy in the place of distances")
    matrix = numpy.asarray(value.toarray() if hasattr(value, "toarray") else value)
    if matrix.ndim > 2 or matrix.dtype.kind not in "biufO":
        raise InputError(f"{name}: give a matrix of real numbers")
    return numpy.ascontiguousarray(numpy.atleast_2d(matrix), float)


def finite(name: str, values: Any) -> Any:
    if values.dtype.kind not in "biuf" or not numpy.isfinite(values).all():
        raise InputError(f"{name}: give real numbers, without NaN or infinity")
    return values.astype(float)


def entries_of(flows: Any) -> tuple[tuple[int, int], Any, Any, Any]:
    if hasattr(flows, "tocoo"):
        listed = flows.tocoo(copy=True)
        listed.sum_duplicates()
        return listed.shape, listed.row, listed.col, listed.data
    matrix = as_matrix("flows", flows)
    rows, columns = matrix.nonzero()
    return matrix.shape, rows, columns, matrix[rows, columns]


def write_flows(path: Path, flows: Any) -> Path:
    (size, width), rows, columns, values = entries_of(flows)
    if size != width:
        raise InputError(f"flows: the array must be square, but has the shape {(size, width)}")
    entries = zip(rows.tolist(), columns.tolist(), finite("flows", values).tolist())
    with path.open("w") as file:
        file.write(f"%%MatrixMarket matrix coordinate real general\n{size} {size} {len(rows)}\n")
        file.writelines(f"{row + 1} {column + 1} {value!r}\n" for row, column, value in entries)
    return path


def write_points(path: Path, coordinates: Any) -> Path:
    points = finite("coordinates", as_matrix("coordinates", coordinates))
    if points.shape[1] not in (2, 3):
        raise InputError("coordinates: give a row for each location, with x, y and perhaps z")
    with path.open("w") as file:
        file.write(",".join(["location", *"xyz"[:points.shape[1]]]) + "\n")
        file.writelines(",".join(map(repr, [number, *point])) + "\n"
                        for number, point in enumerate(points.tolist(), 1))
    return path


def has_computed_distances(settings: Mapping[str, object]) -> bool:
    return is_array(settings.get("flows")) and any(
        settings.get(name) is not None for name in ("coordinates", "mesh", "hierarchy"))


def with_lists(settings: Mapping[str, object], folder: Path) -> dict[str, object]:
    """Such a QAP goes as files that list its entries, so that a sparse one is never made dense."""
    listed = dict(settings)
    listed["flows"] = write_flows(folder / "flows.mtx", settings["flows"])
    if is_array(settings.get("coordinates")):
        listed["coordinates"] = write_points(folder / "coordinates.csv", settings["coordinates"])
    return listed
