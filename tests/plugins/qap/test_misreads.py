"""Kinds of table that invite a wrong reading. Each is read as it is meant, or refused by name."""
import collections

import pytest
from plants import FLOW_ROWS, FLOWS, NAMES, POINT_ROWS, both_ways, csv, optimum, solve

TRIPS = [("Saw", "Mill"), ("Mill", "Paint"), ("Saw", "Mill"), ("Paint", "Pack"), ("Saw", "Mill"),
         ("Mill", "Paint"), ("Saw", "Pack")]
SYMMETRIC = [[0, 5, 3, 2], [5, 0, 30, 1], [3, 30, 0, 70], [2, 1, 70, 0]]


def renamed(rows, old, new):
    return [[new if cell == old else cell for cell in row] for row in rows]


def as_flows(matrix):
    return {(i, j): flow for i, row in enumerate(matrix) for j, flow in enumerate(row) if i != j}


def chart(flows, names):
    return [["", *names], *([one, *(flows.get((one, other), "") for other in names)]
                            for one in names)]


@pytest.mark.parametrize("name", ["# 2 Press", "# Press", "## 2", "# 7"])
@pytest.mark.parametrize("separator", ",;\t")
def test_a_name_that_starts_as_a_comment_does(grasp, name, separator):
    def text(rows):
        return csv(renamed(rows, "Mill", name), separator)

    extra = {"fixed": text([["facility", "location"], ["Mill", "C1"]]),
             "placement_costs": text([["facility", "location", "cost"], ["Mill", "C1", 100]])}
    best = optimum(allows=lambda layout: layout["Mill"] == "C1") + 100
    assert solve(grasp, flows=text(FLOW_ROWS), **extra)["cost"] == best
    assert solve(grasp, flows=text(chart(FLOWS, NAMES)), **extra)["cost"] == best
    today = [["Saw", "A1"], ["Mill", "C1"], ["Paint", "A2"], ["Pack", "B1"]]
    assert solve(grasp, flows=text(FLOW_ROWS), start=text(today))["start_cost"] > optimum()


def test_a_numbered_name_that_stands_only_first(grasp):
    assert solve(grasp, coordinates=renamed(POINT_ROWS, "A2", "# 2 Bay"))["cost"] == optimum()
    rows = [["from", "to", "amount"], ["# 1 Dock", "Saw", 4], ["Saw", "Mill", 9]]
    assert solve(grasp, flows=rows)["cost"] == optimum({("D", "S"): 4, ("S", "M"): 9})


def test_a_row_that_is_commented_out_stays_out(grasp):
    result = solve(grasp, flows=[*FLOW_ROWS, ["# Saw", "Paint", 500], ["# May", "June", "July"]],
                   fixed="# Saw,C1\nfacility,location\n# Mill,C1\n# noise, dust\n")
    assert result["cost"] == optimum() and "warning" not in result["said"]


@pytest.mark.parametrize("title", ["", "Plant 2\n"])
def test_a_comment_may_start_with_a_number(grasp, title):
    text = title + "# 2 shifts, 5 days, May\na,b,n\n" + csv(FLOW_ROWS[1:])
    assert solve(grasp, flows=text)["cost"] == optimum()


def test_a_line_that_could_be_either_gets_a_warning(grasp):
    said = solve(grasp, coordinates=renamed(POINT_ROWS, "C1", "# Annex"))["said"]
    assert "warning: coordinates.csv:6: this line is left out as a comment" in said


@pytest.mark.parametrize("rule", ["# 2 Press = # 9 Bay", "# 2 Press: # 9 Bay # noise",
                                  '"# 2 Press" = # 9 Bay'])
def test_such_names_in_an_instance_file(grasp, rule):
    (grasp.folder / "a.ini").write_text(f"[fixed]\n# Saw = A1\n{rule}\n[instance]\n")
    result = solve(grasp, "a.ini", flows=renamed(FLOW_ROWS, "Mill", "# 2 Press"),
                   coordinates=renamed(POINT_ROWS, "C1", "# 9 Bay"))
    assert result["cost"] == optimum(allows=lambda layout: layout["Mill"] == "C1")


@pytest.mark.parametrize("header", [
    "from,to,trip_id", "from,to,TripID", "from,to,Order no.", "from,to,#", "from,to,year",
    "from,to,shipmentid", "from,to,Work order", "from,to,Patient",
    "from,to,timestamp", "From,To,Part number", "a,b,shipment id", "origin_zone,dest_zone,sku"])
def test_a_label_is_no_amount(grasp, header):
    log = header + "\n" + csv((*trip, 1001 + 7 * i) for i, trip in enumerate(TRIPS))
    assert solve(grasp, flows=log)["cost"] == optimum(collections.Counter(TRIPS))


@pytest.mark.parametrize("header", ["from,to,consignment\n", ""])
def test_serial_numbers_are_no_amounts_under_any_heading(grasp, header):
    log = header + csv((*trip, i) for i, trip in enumerate(TRIPS))
    assert "counts up row by row" in solve(grasp, status=2, flows=log)


@pytest.mark.parametrize("text", [
    "from,to\n" + csv(TRIPS), csv(TRIPS), "u,v\n" + csv(TRIPS),
    "Start station,End station\n" + csv(TRIPS),
    "id,a,b\n" + csv((i, *trip) for i, trip in enumerate(TRIPS)),
    "date,from,to,driver\n" + csv(("2024-05-01", *trip, "Ann") for trip in TRIPS)])
def test_a_row_without_an_amount_counts_one(grasp, text):
    assert solve(grasp, flows=text)["cost"] == optimum(collections.Counter(TRIPS))


@pytest.mark.parametrize("header, cells", [
    ("from,to,id,Pallets a week", lambda a, b, flow: (a, b, 99, flow)),
    ("from,to,trips_per_day,distance_ft", lambda a, b, flow: (a, b, flow, 40)),
    ("from,to,No. of trips,Year", lambda a, b, flow: (a, b, flow, 2024)),
    ("from,to,Week 12", lambda *row: row), ("from,to,Flow index", lambda *row: row),
    ("Dept 1,Dept 2,Reason,Loads", lambda a, b, flow: (a, b, 3, flow)),
    ("from,to,amount\n,,trips/day", lambda *row: row),
    ("from,to,amount\n-,-,[t]", lambda *row: row)])
def test_the_amounts_are_found_by_their_heading(grasp, header, cells):
    assert solve(grasp, flows=header + "\n" + csv(cells(*row) for row in FLOW_ROWS[1:])
                 )["cost"] == optimum()


@pytest.mark.parametrize("part, header, word", [
    ("flows", "from,to,distance", "distances"), ("flows", "from,to,Length (m)", "lengths"),
    ("flows", "a,b,dist_km", "distances"), ("flows", "from,to,Value (km)", "distances"),
    ("flows", "from,to,duration_min", "times"), ("distances", "from,to,trips", "flows"),
    ("distances", "from,to,edge_id", "labels"), ("unit_costs", "from,to,distance", "distances")])
def test_no_amount_is_taken_against_its_heading(grasp, part, header, word):
    said = solve(grasp, status=2, **{part: header + "\n" + csv(FLOW_ROWS[1:])})
    assert f"'{header.split(',')[2]}' holds {word}" in said


def test_nor_is_a_placement_cost(grasp):
    assert "'order_id' holds labels" in solve(
        grasp, status=2, placement_costs="facility,location,order_id\nSaw,A1,4711\n")


def test_one_list_of_routes_gives_flows_and_distances(grasp):
    routes = [["from", "to", "amount", "distance_ft"], ["a", "b", 9, 40], ["a", "c", 1, 25],
              ["b", "c", 4, 60]]
    assert solve(grasp, flows=routes, distances=routes)["cost"] == 9 * 25 + 4 * 40 + 1 * 60


def test_a_chart_that_says_it_holds_distances_gets_a_warning(grasp):
    rows = chart(FLOWS, NAMES)
    rows[0][0] = "Distance (m)"
    assert "warning: flows.csv: the table is headed" in solve(grasp, flows=rows)["said"]


@pytest.mark.parametrize("header", [
    "name,width,length", "Room,Breite,Tiefe", "name,w,h", "name,size_x,size_y", "name,floor,area",
    "name,Length (m),Width (m)", "name,capacity,cost", "name,geo_lat,geo_lon"])
def test_no_coordinate_is_taken_against_its_heading(grasp, header):
    said = solve(grasp, status=2, coordinates=header + "\n" + csv(POINT_ROWS[1:]))
    assert "by its heading" in said or "degrees" in said


@pytest.mark.parametrize("header, cells", [
    ("name,width,length,centre_x,centre_y", lambda name, x, y: (name, 6, 8, x, y)),
    ("name,Row no,Column no", lambda *row: row), ("name,x,y\n,m,m", lambda *row: row),
    ("name,x,y\n,-,-", lambda *row: row)])
def test_coordinates_are_found_by_their_headings(grasp, header, cells):
    assert solve(grasp, coordinates=header + "\n" + csv(cells(*row) for row in POINT_ROWS[1:])
                 )["cost"] == optimum()


def test_distances_between_compass_points_are_no_coordinates(grasp):
    sides = ["North", "East", "South", "West"]
    rows = [["", *sides], *([side, *row] for side, row in zip(sides, SYMMETRIC))]
    assert "this is a matrix" in solve(grasp, status=2, coordinates=rows)


def printed(matrix, names, index_name=None):
    """As pandas prints a frame."""
    width = max(map(len, names))
    lines = [" " * width + "".join(f"  {name:>4}".rjust(len(name) + 2) for name in names)]
    lines += [index_name] if index_name else []
    lines += [name.ljust(width) + "".join(f"{entry:>{max(len(other), 4) + 2}}"
                                          for entry, other in zip(row, names))
              for name, row in zip(names, matrix)]
    return "\n".join(lines) + "\n"


def without_diagonal(matrix, blank=""):
    return [[blank if i == j else f"{entry:.1f}" for j, entry in enumerate(row)]
            for i, row in enumerate(matrix)]


THREE = [row[:3] for row in SYMMETRIC[:3]]
FRAMES = {
    "blank-diagonal": (SYMMETRIC, csv([["", 0, 1, 2, 3], *(
        [i, *row] for i, row in enumerate(without_diagonal(SYMMETRIC)))])),
    "blank-diagonal-from-1": (THREE, csv([["", 1, 2, 3], *(
        [i + 1, *row] for i, row in enumerate(without_diagonal(THREE)))])),
    "three-without-index": (THREE, csv([[0, 1, 2], *THREE])),
    "printed": (SYMMETRIC, printed(SYMMETRIC, "0123")),
    "printed-three": (THREE, printed(THREE, "012")),
    "printed-loosely": (SYMMETRIC, "0 1 2 3\n" + csv(
        ([i, *row] for i, row in enumerate(SYMMETRIC)), " ")),
    "printed-names": (SYMMETRIC, printed(SYMMETRIC, ["Panel saw", "Café", "Bay 1", "Pack"], "from")
                      + "\n[4 rows x 4 columns]\n"),
    "printed-nan": (SYMMETRIC, printed(without_diagonal(SYMMETRIC, "NaN"), NAMES)),
    "end": (SYMMETRIC, csv(SYMMETRIC) + "END\n"),
    "padded-end": (SYMMETRIC, csv(SYMMETRIC) + "END,,,\n")}


@pytest.mark.parametrize("form", FRAMES)
def test_matrices_as_programs_write_them(grasp, form):
    matrix, text = FRAMES[form]
    assert solve(grasp, flows=text)["cost"] == optimum(as_flows(matrix))


def test_an_amount_that_failed_to_compute_is_no_blank(grasp):
    assert "found 'NaN'" in solve(grasp, status=2, flows=[*FLOW_ROWS, ["Saw", "Paint", "NaN"]])


def test_a_last_department_may_be_called_end(grasp):
    flows = {("Start", "Mill"): 5, ("Mill", "Start"): 1, ("Mill", "END"): 3}
    assert solve(grasp, flows=chart(flows, ["Start", "Mill", "END"]))["cost"] == optimum(flows)


def test_names_that_differ_in_case_get_a_warning(grasp):
    said = solve(grasp, flows="from,to,amount\na,b,9\nA,b,2\nb,c,6\n")["said"]
    assert "warning: flows.csv: 'a' and 'A' differ only in letter case" in said


@pytest.mark.parametrize("symmetry, weigh", [("general", dict), ("symmetric", both_ways)])
def test_flows_in_matrix_market(grasp, symmetry, weigh):
    flows = {(2, 1): 12, (3, 2): 7, (4, 1): 2.5}
    text = f"%%MatrixMarket matrix coordinate real {symmetry}\n4 4 3\n" + csv(
        ((*pair, flow) for pair, flow in flows.items()), " ")
    assert solve(grasp, flows=text)["cost"] == optimum(weigh(flows))


FOREIGN = {
    "JSON": '[\n {"from": "a", "to": "b", "amount": 1}\n]\n',
    "AMPL": "param n := 2;\nparam flow: 1 2 :=\n1 0 3\n2 3 0\n;\n",
    "MiniZinc": "n = 2;\nweights = [| 0, 3 | 3, 0 |];\n",
    "XML": '<?xml version="1.0"?>\n<flows/>\n', "YAML": "edges:\n  - from: a\n    to: b\n",
    "MPS": "NAME x\nROWS\n N cost\n", "Graphviz": "digraph plant {\n a -> b;\n}\n",
    "DIMACS": "p edge 2 1\ne 1 2\n", "TSPLIB": "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\n1 0 0\n",
    "Markdown": "| from | to |\n| --- | --- |\n| a | b |\n",
    "pandas": "    0  1  ...  9\n0   0  5  ...  1\n.. .. ..  ... ..\n", "PDF": "%PDF-1.7\n"}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_foreign_format_is_refused_by_its_name(grasp, name):
    assert name in solve(grasp, status=2, flows=FOREIGN[name])
    for problem in "qap", "setcover":
        assert name in grasp("solve", problem, "flows.csv", status=2).stderr


def test_any_plugin_names_a_foreign_format(grasp):
    (grasp.folder / "jobs.txt").write_text('{"jobs": 3}')
    assert "JSON" in grasp("solve", "flowshop", "jobs.txt", status=2).stderr


def test_two_names_in_one_cell_are_refused(grasp):
    assert "bigram" in solve(grasp, status=2, flows="th,1234\nhe,1100\ner,640\nre,580\n")


def test_a_decimal_comma_is_no_separator_in_a_column_of_numbers(grasp):
    (grasp.folder / "a.dat").write_text("2\n0,5\n1,5\n1,5\n0,5\n0\n2\n2\n0\n")
    assert "commas may be decimal marks" in grasp("solve", "qap", "a.dat", status=2).stderr


def test_best_known_values_are_not_taken_against_their_heading(grasp):
    assert "best_known" in solve(grasp, status=2, best_known="instance,n\nflows,4\n")


@pytest.mark.parametrize("rows", [[(*trip, 5120 + i * i) for i, trip in enumerate(TRIPS)],
                                  [(*trip, 701 + i) for i, trip in enumerate(TRIPS[3:])]])
def test_serial_numbers_may_be_few_or_have_gaps(grasp, rows):
    assert "counts up row by row" in solve(grasp, status=2, flows=[["from", "to", "Run"], *rows])


def test_amounts_may_be_sorted(grasp):
    rows = sorted(FLOW_ROWS[1:], key=lambda row: row[2])
    result = solve(grasp, flows=[["from", "to", "Run"], *rows])
    assert result["cost"] == optimum() and "warning" not in result["said"]


def test_headings_that_name_no_axis_get_a_warning(grasp):
    said = solve(grasp, coordinates=[["room", "rent", "staff"], *POINT_ROWS[1:]])["said"]
    assert "warning: coordinates.csv: the columns 'rent' and 'staff'" in said
