"""One small layout, saved in many ways. Each must cost what the clean one does, or be refused."""
import pytest

FLOW = [[0, 5, 0, 2], [1, 0, 30, 0], [0, 0, 0, 700], [4, 0, 9, 0]]
SYMMETRIC = [[0, 5, 3, 2], [5, 0, 30, 0], [3, 30, 0, 700], [2, 0, 700, 0]]
POINTS = [(0, 0), (1.5, 0), (4, 1), (0, 7), (11, 2.1)]
DISTANCE = [[round(abs(x - u) + abs(y - v), 1) for u, v in POINTS] for x, y in POINTS]
PLACE = [1, 4, 0, 2]
CLEAN = {"flows": ",Saw,Mill,Café,Pack\nSaw,0,5,0,2\nMill,1,0,30,0\nCafé,0,0,0,700\nPack,4,0,9,0\n",
         "coordinates": "A,0,0\nB,1.5,0\nC,4,1\nD,0,7\nE,11,2.1\n",
         "solution": "2 5 1 3 4"}


def cost(flow=FLOW, distance=DISTANCE):
    return pytest.approx(sum(flow[i][j] * distance[p][q] for i, p in enumerate(PLACE)
                             for j, q in enumerate(PLACE)), rel=1e-12)


def table(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def labelled(matrix, names, corner=""):
    return [[corner, *names]] + [[name, *row] for name, row in zip(names, matrix)]


def only(matrix, keep, blank=""):
    return [[entry if keep(i, j) else blank for j, entry in enumerate(row)]
            for i, row in enumerate(matrix)]


@pytest.fixture
def evaluate(grasp):
    def run(*options, status=0, **changes):
        parts = {**CLEAN, **changes}
        if "distances" in parts and "coordinates" not in changes:
            del parts["coordinates"]
        arguments = ["eval", "qap", "solution.csv", "--metric", "manhattan", *options]
        for name, text in parts.items():
            (grasp.folder / f"{name}.csv").write_text(text, encoding="utf-8")
            if name != "solution":
                arguments += ["--" + name.replace("_", "-"), f"{name}.csv"]
        if status == 2:
            return grasp(*arguments, status=2).stderr
        result = grasp.json(*arguments, status=status)
        return {**result, "notes": " ".join(result["notes"])}
    return run


def with_sums(matrix):
    rows = [[*row, sum(row)] for row in matrix]
    return rows + [[sum(column) for column in zip(*rows)]]


def backwards(rows):
    return [[row[0], *row[:0:-1]] for row in rows]


def listed(header, matrix, cells):
    return header + "\n" + table(cells("abcde"[i], "abcde"[j], entry)
                                 for i, row in enumerate(matrix) for j, entry in enumerate(row))


SPARSE = table(labelled(only(FLOW, lambda i, j: FLOW[i][j]), "abcd"))
SAME = {
    "flows": {
        "hash-in-corner": table(backwards(labelled(FLOW, "abcd", "# of trips"))),
        "comment-with-commas": "# trips, May, Leeds\n" + listed("from,to,n", FLOW, lambda *r: r),
        "title-with-numbers": "Plant,Leeds\nYear,2024\n\n" + SPARSE,
        "captions": "From,To,,,\n" + SPARSE,
        "sums-of-any-name": table(labelled(with_sums(FLOW), [*"abcd", "Yhteensä"])),
        "sums-without-labels": table(with_sums(FLOW)),
        "sums-first": table(labelled([row[-1:] + row[:-1] for row in with_sums(FLOW)[-1:]
                                      + with_sums(FLOW)[:-1]], ["All", *"abcd"])),
        "accounting": CLEAN["flows"].replace(",0", ", $-   ").replace("700", " $700.00 "),
        "names-last": table(row[::-1] for row in labelled(FLOW, "abcd")),
        "padded": SPARSE.replace("\n", ",,\n"),
        "r-csv": ",V1,V2,V3,V4\n" + table(labelled(FLOW, "1234")[1:]),
        "r-table": "V1 V2 V3 V4\n" + table(labelled(FLOW, "1234")[1:], " "),
        "no-corner": table(backwards(labelled(FLOW, "abcd")))[1:],
        "list-with-more-numbers": listed("From dept,To dept,Distance,Trips,Cost", FLOW,
                                         lambda a, b, flow: (a, b, 3, flow or "", 8)),
        "list-with-sum": listed("from,to,amount", FLOW, lambda *row: row) + "Total,-,751\n",
        "list-with-remark": listed("from,to,n", FLOW, lambda *row: row) + ",,\nSource: counts,,\n",
        "details-over-bare": "Year,2024,,\n,,,\n" + table(FLOW) + "\nCounted in May\n",
        "details-over-list": "Year,2024\n\n" + listed("", FLOW, lambda *row: row)[1:],
        "bare": table(FLOW),
        "blanks-between": "4\n" + table(FLOW, "  "),
        "blank-zeros": table(only(FLOW, lambda i, j: FLOW[i][j])),
        "margin": ",,,,\n" + table([["", *row] for row in FLOW]),
        "other-order": "From/To;pack ;CAFE\u0301;Saw;Mill\nSaw;2;;x;5\nMill;-;30;1;x\n"
                       "Café;700;x;;\nPack;x;9;4;\n",
        "title-totals-remark": "Trips, May\n\n,Saw,Mill,Café,Pack,Total\nSaw,,5,,2,7\n"
                               "Mill,1,,30,,31\nCafé,,,,700,700\nPack,4,,9,,13\n"
                               "Total,5,5,39,702,751\nSource: counts\n",
        "numbers-as-labels": table(labelled(FLOW, [101, 102, 205, 7])),
        "numbers-and-blank-diagonal": table(labelled(only(FLOW, lambda i, j: i != j), "1234")),
        "pandas": table(labelled(FLOW, range(4))),
        "pandas-no-index": table([range(4), *FLOW]),
        "r": table(labelled(FLOW, "abcd"), " ")[1:],
        "header-only": table(["abcd", *FLOW], "\t"),
        "names-only": table(labelled(FLOW, "abcd")[1:]),
        "numbered-columns": table([["", 1, 2, 3, 4], *labelled(FLOW, "abcd")[1:]]),
        "list": "Part,To,From,Qty,Year\nx,b,a,5,1\nx,c,b,30,1\nx,d,a,2,1\nx,a,b,1,1\n"
                "x,d,c,699.9,1\ny,d,c,0.1,1\nx,a,d,4,1\nx,c,d,9,1\n",
        "list-in-french": "Départ;Arrivée;Charge\na;b;5\nb;c;30\na;d;2\nb;a;1\nc;d;700\nd;a;4\n"
                          "d;c;9\n",
        "remarks": table([*row, note] for row, note in zip(labelled(FLOW, "abcd"), "N  ! ")),
        "row-numbers": table([i or "No", *row] for i, row in enumerate(labelled(FLOW, "abcd"))),
        "title-over-blanks": "Trips, May\n" + table(FLOW, " "),
        "list-of-floats": table((f"{i + 1:e}", j + 1.0, FLOW[i][j])
                                for i in (3, 1, 2, 0) for j in range(4)),
        "list-of-numbers": "4 3 9\n3 4 700\n1 2 5\n1 4 2\n2 1 1\n2 3 30\n4 1 4\n",
    },
    "distances": {
        "list-with-flows": listed("from,to,flow,distance", DISTANCE,
                                  lambda a, b, distance: (a, b, 7, distance)),
        "bare": table(DISTANCE),
        "decimal-commas": table(labelled(DISTANCE, "ABCDE"), ";").replace(".", ","),
        "upper": table(labelled(only(DISTANCE, lambda i, j: i < j), "ABCDE")),
        "padded-tabs": table(DISTANCE, " \t ").replace(".", ","),
        "rooms-and-blank-diagonal": table(labelled(only(DISTANCE, lambda i, j: i != j),
                                                   [101, 102, 103, 201, 202])),
        "numbers-over-upper": table(labelled(only(DISTANCE, lambda i, j: i < j), [7, 30, 2, 9, 4])),
        "numbers-over-symmetric": table(labelled(only(DISTANCE, lambda i, j: i != j), "12345")),
        "bare-with-blank-diagonal": table(only(DISTANCE, lambda i, j: i != j)),
        "bare-upper": table(only(DISTANCE, lambda i, j: i < j)),
        "bare-lower": table(only(DISTANCE, lambda i, j: i > j), "\t"),
        "ragged-lower": table(row[:i + 1] for i, row in enumerate(DISTANCE)),
        "tens-over-symmetric": table(labelled(only(DISTANCE, lambda i, j: i != j),
                                              range(10, 60, 10))),
        "rooms-with-points": table(labelled(only(DISTANCE, lambda i, j: i != j),
                                            [1.01, 1.02, 1.03, 2.01, 2.02])),
        "r-dist": table([["", *"ABCD"]] + [[name, *row[:4]] for name, row in zip(
            "ABCDE", only(DISTANCE, lambda i, j: i > j))][1:]),
        "upper-staircase": table([["", *"BCDE"]] + [[name, *row[1:]] for name, row in zip(
            "ABCD", only(DISTANCE, lambda i, j: i < j))]),
        "half-zeros": table(only(DISTANCE, lambda i, j: i < j, 0)),
        "list": table([("from", "to", "metres")] + [(i + 1, j + 1, DISTANCE[i][j])
                                                    for i in range(5) for j in range(i)]),
    },
    "coordinates": {
        "bare": table(POINTS),
        "numbered": table((i + 1, x, y) for i, (x, y) in enumerate(POINTS)),
        "headed": table([("Y [m]", "Area", "Room", "X [m]")]
                        + [(y, 9, i + 101, x) for i, (x, y) in enumerate(POINTS)]),
        "total": CLEAN["coordinates"] + "Total,16.5,10.1\n",
        "remark": CLEAN["coordinates"] + ",,\nFrom the plan,,\n",
        "rooms-with-points": "Raum;x;y\n" + table(
            ((f"1.0{i}", *(f"{x:.3f}".replace(".", ",") for x in point))
             for i, point in enumerate(POINTS)), ";"),
        "numpy-header": "# y,x,z\n" + table((y, x, 0) for x, y in POINTS),
        "three-decimals": table(((i + 1, f"{x:.3f}", f"{y:.3f}")
                                 for i, (x, y) in enumerate(POINTS)), "\t"),
        "height": table([("x", "y", "z")] + [(x, 3, y) for x, y in POINTS]),
    },
    "solution": {
        "short": "2 5 1 3",
        "positions-from-0": "0,1\n1,4\n2,0\n3,2\n4,3\n",
        "names": "Pack,C\nsaw,b\nMill,E\nCafé,A\n",
        "details": "Year,2024\n\nTeam,Room\nSaw,B\nMill,E\nCafé,A\nPack,C\n",
        "by-room": "Today\nRoom;Team;Note\nA;Café;x\nB;Saw\nC;Pack\nD;\nE;Mill\n",
        "other-headings": "Salle\tService\nA\tCafé\nB\tSaw\nC\tPack\nD\t(empty)\nE\tMill\n",
    },
}


@pytest.mark.parametrize("part, form", [(part, form) for part in SAME for form in SAME[part]])
def test_same_cost(evaluate, part, form):
    assert evaluate(**{part: SAME[part][form]})["cost"] == cost()


CHART = CLEAN["flows"]
REFUSED = [
    ("flows", CHART.replace("Mill,1", "Mil,1"), "flows.csv:3: there is no column 'Mil'; did you"),
    ("flows", CHART.replace("Pack,4,0,9,0\n", ""), "4 columns and 3 rows: 'Pack' has no row"),
    ("flows", CHART.replace("Mill,1,0", "Mill,1"), "flows.csv:3: this row has 3 entries"),
    ("flows", CHART.replace("30", "30,5"), "flows.csv:3: this row has 5 entries"),
    ("flows", CHART.replace("Mill", "saw"), "'saw' is there twice"),
    ("flows", CHART.replace("30", "#REF!"), "flows.csv:3: expected a number"),
    ("flows", table(FLOW[:3]), "3 rows and 4 columns"),
    ("flows", table(FLOW).replace("1,0,30", "1,30"), "flows.csv:2: this row has 3 entries"),
    ("flows", "0,1,2\n1,0,3\n", "2 rows and 3 columns"),
    ("flows", ",1,2,3\n1,,1,2\n2,1,,1\n3,2,1,\n", "could hold labels or entries"),
    ("flows", "a,b,n/a\nb,c,2\nc,d,1\n", "flows.csv:1: expected a number"),
    ("flows", "from,to,amount\na,b,1,5\n", "flows.csv:2: this row has 4 cells"),
    ("flows", "from,to,amount\na,b,1\nb,c", "flows.csv:3: this row has 2 cells"),
    ("flows", "from,to,n,,\na,b,1,,\nb,c,1,500,,\n", "flows.csv:3: this row has 6 cells"),
    ("flows", "from,to,trips,,from,to,trips\na,b,1,,c,d,2\n", "two columns are headed 'from'"),
    ("flows", "a,b,1\n#N/A,c,2\n", "flows.csv:2: column 1 has the error #N/A"),
    ("flows", "a,b,1\nc,-,2\n", "flows.csv:2: the name in column 2 is missing"),
    ("flows", "a,b,1,9\nb,c,2,9\nc,a,2,9\na,c,2,9\n", "looks like a list, but has 4 columns"),
    ("distances", "Rooms,,,,,\n,,,,,\n" + table(labelled(DISTANCE, "12345")[1:]),
     "5 rows and 6 columns"),
    ("flows", "Trips,,,,\n,,,,\n" + table(labelled(only(FLOW, lambda i, j: i != j), "1234")[1:]),
     "numbers as labels go on both sides"),
    ("distances", table(labelled(only(DISTANCE, lambda i, j: i > j), "ABCDE")[1:]),
     "may or may not be on the diagonal"),
    ("coordinates", "name,x,y,note\nA,0,0,\nB,1,5,2,\n", "coordinates.csv:3: this row has 5"),
    ("coordinates", "Raum;x;y\n1.01;12,500;3,250\n", "'12,500' has two readings"),
    ("solution", "Saw,B,A\nMill,E,B\nCafé,A,C\nPack,C,D\n", "more than one column holds"),
    ("flows", "from,to,2023,2024\na,b,1,5\n", "which column has the amounts"),
    ("flows", "a,b,1\nc,d,1\ne,f,1\n", "6 facilities but only 5 locations"),
    ("flows", "0,n/a,7\nn/a,0,4\n7,4,0\n", "must be square"),
    ("flows", SPARSE.replace("30", "30,5"), "flows.csv:3: this row has 5 entries, but the matrix"),
    ("flows", SPARSE.replace(",5,", ",,5,"), "flows.csv:2: this row has 5 entries"),
    ("flows", SPARSE.replace("5", "#REF!"), "flows.csv:2: expected a number"),
    ("flows", CHART + "Yard,1,2,3,4\n", "5 rows and 4 columns: 'Yard' has no column"),
    ("flows", "from,to,early,late\na,b,2024,\nb,c,2024,5\n", "head it 'amount'"),
    ("coordinates", "Raum;x;y\n1.01;800;1.200\n1.02;0;0\n", "'1.200' has two readings"),
    ("placement_costs", ",A,B,C,D\nSaw,1,no,2,3\n", "expected a number"),
    ("fixed", "Saw,A\nMill\n", "fixed.csv:2: expected a facility and a location"),
    ("flows", "", "holds no table"),
    ("distances", table(only(DISTANCE, lambda i, j: i + j != 1)), "between '1' and '2' is blank"),
    ("distances", table(row[:i] for i, row in enumerate(DISTANCE)), "may or may not be"),
    ("distances", "from,to,distance\nA,B,1\nA,B,2\n", "distances.csv:3: an earlier row"),
    ("coordinates", "name,lat,lon\nA,48,11\n", "degrees"),
    ("coordinates", "5,0,0\n2,1,1\n9,2,2\n", "head them name, x, y"),
    ("coordinates", "name,x,y\nA,1,\n", "coordinates.csv:2: expected a number"),
    ("coordinates", "name,x,y\nA,1,5,2\n", "coordinates.csv:2: this row has 4 cells"),
    ("placement_costs", table(FLOW), "4 columns, but needs 4, one for each facility, and 5"),
    ("placement_costs", ",A,F\nSaw,1,2\n", "no location 'F'"),
    ("fixed", "Sav,A\nMill,B\n", "fixed.csv:1: there is no facility 'Sav'; did you mean 'Saw'?"),
    ("fixed", "Saw,A\nSaw,B\n", "fixed.csv:2: with the fixed and forbidden placements before it"),
    ("fixed", "Saw,A\nMill,A\n", "no layout keeps all"),
    ("forbidden", "Saw,A,B,C\nMill,A,B,C\nPack,A,B,C\n", "no layout keeps all"),
    ("solution", "Saw,B\nMill,E\nCafé,A\n", "'Pack' has no location"),
    ("solution", "Saw,B\nMill,B\n", "solution.csv:2: 'Saw' and 'Mill' are both at 'B'"),
    ("solution", "Saw,B\nSaw,C\n", "solution.csv:2: 'Saw' is placed twice"),
]


@pytest.mark.parametrize("part, text, message", REFUSED, ids=[case[2] for case in REFUSED])
def test_refusal(evaluate, part, text, message):
    assert message in evaluate(status=2, **{part: text})


def test_half_filled_flows_say_how_they_were_read(evaluate):
    half = table(labelled(only(SYMMETRIC, lambda i, j: i < j), "abcd"))
    once = only(SYMMETRIC, lambda i, j: i < j, 0)
    result = evaluate(flows=half)
    assert result["cost"] == cost(SYMMETRIC) and "read as symmetric" in result["notes"]
    assert evaluate("--mirror-flows", "off", flows=half)["cost"] == cost(once)
    result = evaluate(flows=table(once))
    assert result["cost"] == cost(once) and "counts once" in result["notes"]
    assert evaluate("--mirror-flows", "on", flows=table(once))["cost"] == cost(SYMMETRIC)


@pytest.mark.parametrize("blank, rows, columns", [
    ("", (2, 0, 3, 1), (0, 1, 2, 3)), ("", (0, 1, 2, 3), (2, 0, 3, 1)),
    (0, (2, 0, 3, 1), (1, 3, 0, 2))])
def test_sorting_a_half_filled_chart_changes_nothing(evaluate, blank, rows, columns):
    half = only([[entry or blank for entry in row] for row in SYMMETRIC], lambda i, j: i < j)
    chart = [["", *("abcd"[j] for j in columns)],
             *(["abcd"[i], *(half[i][j] for j in columns)] for i in rows)]
    assert evaluate(flows=table(chart), solution="a,B\nb,E\nc,A\nd,C")["cost"] == cost(SYMMETRIC)


@pytest.mark.parametrize("part, text, violation", [
    ("fixed", "Department,Room\nSaw,B\nMill,\nPack,-\n", 0),
    ("fixed", 'Saw,"A; B"\nPack,C,D\n', 0),
    ("forbidden", 'Department,Room\nSaw,"A, B"\n', 1),
    ("forbidden", "Department,Room 1,Room 2,Why\nSaw,A,B,noise\nMill,E,,\n", 2),
    ("forbidden", "Department,Room,Instead\nSaw,A,B\n", 0)])
def test_tables_of_rules(evaluate, part, text, violation):
    assert evaluate(status=min(violation, 1), **{part: text})["violation"] == violation


@pytest.mark.parametrize("part, text, note", [
    ("flows", table(labelled(FLOW, range(1, 5), 0)), "first row and column are read as entries"),
    ("flows", table(labelled(FLOW, "abcd")[1:]), "the columns have no labels"),
    ("flows", "a\tb\t1.234\nc\td\t5.678\n", "1.234 is read as a decimal mark"),
    ("flows", "from,to,amount\na,b,\nc,d,\n", "there is no flow"),
    ("flows", CHART.replace(",", "To/From,", 1), "from the row to the column"),
    ("flows", "a,b,1.200\nc,d,800\n", "1.200 is read as a decimal mark"),
    ("distances", table(only(DISTANCE, lambda i, j: (i, j) != (3, 1), 0)), "'4' to '2' is 0"),
    ("distances", table(only(DISTANCE, lambda i, j: i + j != 1, -1)), "'1' to '2' is -1"),
    ("coordinates", "Room,Across,Along\n" + CLEAN["coordinates"], "'Along' are read as x and y"),
    ("coordinates", "x,y,floor\n0,0,\n1,0,\n2,0,1\n3,0,1\n4,0,1\n", "'floor' is not used"),
    ("coordinates", CLEAN["coordinates"].replace("4,1", "0,0"), "'A' and 'C' are at the same"),
    ("forbidden", "Department,Room,Forbidden\nSaw,A,no\n", "'Forbidden' is not used"),
    ("placement_costs", table([[1] * 5] * 4), "a facility in their order ('Saw' first)"),
    ("forbidden", "Department,Room,Instead\nSaw,A,B\n", "'Instead' is not used")])
def test_a_doubtful_reading_is_stated(evaluate, part, text, note):
    assert note in evaluate(**{part: text})["notes"]


def test_a_number_is_not_taken_for_the_room_of_another_number(evaluate):
    rooms = "room,x,y\n" + table((5 - i, *point) for i, point in enumerate(POINTS))
    assert "could be the name" in evaluate(status=2, coordinates=rooms, solution="4 1 5 3")
    assert "could be the name" in evaluate(status=2, coordinates=rooms, solution="4 1 5 3 2",
                                           flows=table(DISTANCE))


@pytest.mark.parametrize("part, text", [
    ("flows", "from,to,amount\n1,2,5\n\x01,1,3\n"), ("distances", "from,to,distance\n0,\x7f,3\n"),
    ("coordinates", "room,x,y\nA,0,0\n\x02 \x03,1,1\n"),
    ("flows", ",Saw,\x01\nSaw,0,1\n\x01,1,0\n")])
def test_a_name_of_control_characters_is_missing(evaluate, part, text):
    assert "is missing" in evaluate(status=2, **{part: text})


def test_a_layout_may_mix_numbers_and_words(evaluate):
    assert evaluate(flows=table(labelled(FLOW, [7, "Mill", 8, "Pack"], "from")),
                    coordinates="room,x,y\n" + table((101 + i, *point)
                                                     for i, point in enumerate(POINTS)),
                    solution="7,102\nMill,105\n8,101\nPack,103\n")["cost"] == cost()


@pytest.mark.parametrize("text", [
    ",b,c,d\na,5,,2\nb,,30,\nc,6,,700\n",
    "Sum of trips,Column Labels\nRow Labels,d,b,c,Grand Total\nc,700,6,,706\na,2,5,,7\n"
    "b,,,30,30\nGrand Total,702,11,30,743\n"], ids=["staircase", "pivot"])
def test_a_source_needs_no_column_and_a_sink_no_row(evaluate, text):
    result = evaluate(flows=text, solution="a,B\nb,E\nc,A\nd,C")
    assert result["cost"] == cost([[0, 5, 0, 2], [0, 0, 30, 0], [0, 6, 0, 700], [0] * 4])
    assert "no row or no column" in result["notes"]


def test_a_pivot_table_of_one_column_is_no_list(evaluate):
    pivot = "Row Labels,d,Grand Total\na,2,2\nb,3,3\nc,700,700\nGrand Total,705,705\n"
    assert evaluate(flows=pivot)["cost"] == cost([[0, 0, 0, flow] for flow in (2, 3, 700, 0)])


@pytest.mark.parametrize("rule, violation", [
    ("Bay 0 ; Bay 1", 1), ("Bay 0 ; Bay 2 ; Bay 1 # noise", 1), ("Bay 0 ; not Bay 1", 0)])
def test_a_list_of_locations_is_not_cut_short_as_a_comment(grasp, evaluate, rule, violation):
    evaluate(coordinates=table((f"Bay {i}", *point) for i, point in enumerate(POINTS)))
    (grasp.folder / "a.ini").write_text(
        f"flows = flows.csv\ncoordinates = coordinates.csv\n[forbidden]\nSaw = {rule}\n")
    result = grasp.json("eval", "qap", "a.ini", "solution.csv", status=violation)
    assert result["violation"] == violation


def test_an_empty_row_of_a_bare_matrix_keeps_its_place(evaluate):
    for idle in range(4):
        flow = only(FLOW, lambda i, j: idle not in (i, j), 0)
        assert evaluate(flows=table(only(flow, lambda i, j: flow[i][j])))["cost"] == cost(flow)


@pytest.mark.parametrize("flow", [
    [[0, 5, 0, 0], [1, 0, 30, 0], [0, 0, 0, 0], [0, 0, 9, 0]],
    [[0, 5, 0, 0], [0, 0, 0, 0], [4, 7, 0, 0], [0, 2, 9, 0]]])
def test_an_empty_row_and_another_empty_column_do_not_shrink_a_matrix(evaluate, flow):
    assert evaluate(flows=table(only(flow, lambda i, j: flow[i][j])))["cost"] == cost(flow)


def test_a_crossed_out_diagonal_shows_a_matrix_of_three(evaluate):
    flow = [[0, 87, 0, 0], [54, 0, 5, 0], [0] * 4, [0] * 4]
    assert evaluate(flows="x,87,\n54,x,5\n,,x\n")["cost"] == cost(flow)


def test_a_name_that_may_be_misspelt_gets_a_note(evaluate):
    result = evaluate(flows="Saw,Assembly,1\nAsembly,Pack,2\n")
    assert "'Assembly' and 'Asembly'" in result["notes"]


@pytest.mark.parametrize("text", [
    ",E,B,A,C,D\nMill,0.25,1,1,1,1\nSaw,1,$10,1,1,1\n",
    "Room,Saw,Mill\nB,10,1\nE,1,0.25\n",
    "1,10,1,1,1\n1,1,1,1,0.25\n,,,,\n1,1,0,1,1\n",
    "Saw,B,10\nMill,E,0.25\nMill,A,3\n",
], ids=["matrix", "transposed", "bare", "list"])
def test_placement_costs(evaluate, text):
    assert evaluate(placement_costs=text)["cost"] - 10.25 == cost()


@pytest.mark.parametrize("metric, measure", [
    ("euclidean", lambda x, y: (x * x + y * y) ** 0.5),
    ("squared-euclidean", lambda x, y: x * x + y * y),
    ("chebyshev", max)])
def test_metric(grasp, evaluate, metric, measure):
    evaluate()
    (grasp.folder / "plan").mkdir()
    (grasp.folder / "plan" / "é a.txt").write_text(
        f"; note\r\n[Instance]\r\nFlows = ..\\flows.csv\r\ncoordinates: '../coordinates.csv'\r\n"
        f"metric = {metric} # why not", encoding="utf-16")
    result = grasp.json("eval", "qap", "plan/é a.txt", "solution.csv")
    distance = [[measure(abs(x - u), abs(y - v)) for u, v in POINTS] for x, y in POINTS]
    assert result["cost"] == pytest.approx(cost(distance=distance).expected, rel=1e-6)
    assert ("rounded to 6 decimals" in " ".join(result["notes"])) == (metric == "euclidean")
    assert f"distances are {metric}, as the layout's file says" in " ".join(result["notes"])
    assert grasp.json("eval", "qap", "plan/é a.txt", "solution.csv", "--metric",
                      "rectilinear")["cost"] == cost()


@pytest.mark.parametrize("text, message", [
    ("flow = flows.csv", "a.ini:1: unknown setting 'flow'; did you mean 'flows'?"),
    ("flows = nothing.csv", "a.ini:1: flows: there is no file"),
    ("flows = flows.csv", "no distances are given"),
    ("start = today.csv", "give it as --start"),
    ("[experiment]", "use 'grasp run'"),
    ("[fixd]", "there is no group [fixd]"),
    ("flows = flows.csv\ncoordinates = coordinates.csv\n[fixed]\nSaw = A, F", "a.ini:4: there is"),
])
def test_instance_file_refusal(grasp, evaluate, text, message):
    evaluate()
    (grasp.folder / "a.ini").write_text(text)
    assert message in grasp("eval", "qap", "a.ini", "solution.csv", status=2).stderr
