"""What every command shares: arguments, help, errors and exit status."""
import os
import re

import pytest

COMMANDS = ["solve", "run", "report", "eval", "bounds", "plugins", "new", "check", "template"]


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(grasp, command):
    text = grasp(command, "--help").stdout
    assert text.startswith(f"Usage: grasp {command} ")
    assert re.search(rf"^Examples?:\n  grasp {command}\b", text, re.MULTILINE)
    assert max(map(len, text.splitlines())) <= 100


def test_help_shows_only_the_settings_that_a_command_heeds(grasp):
    texts = {command: grasp(command, "qap", "--help").stdout for command in ("eval", "bounds")}
    assert all("--flows" in text and "--alpha" not in text for text in texts.values())
    assert "--bounds-work" in texts["bounds"]


def test_overview_and_version(grasp, root):
    overview = grasp("--help").stdout
    assert re.findall(r"^  (\w+)  ", overview, re.MULTILINE) == COMMANDS
    assert grasp(status=2).stderr == overview
    assert grasp("help", "solve", "qap").stdout == grasp("solve", "qap", "-h").stdout
    version = grasp("--version").stdout.split()[1]
    assert f'"{version}"' in (root / "framework/include/grasp/api.h").read_text()


@pytest.mark.parametrize("line, words", [
    ("slove", "did you mean 'solve'?"),
    ("study.ini", "'grasp run study.ini'"),
    ("run study.ini --time 3", "'time = VALUE' in an experiment file"),
    ("solve", "an argument is missing"),
    ("solve qap", "no instance was given"),
    ("solve qpa example.dat", "did you mean 'qap'?"),
    ("solve qap missing.dat", "missing.dat"),
    ("solve qap example.dat extra", "'extra' is one argument too many"),
    ("solve qap example.dat --iteratons 5", "did you mean '--iterations'?"),
    ("solve qap example.dat --jsno", "did you mean '--json'?"),
    ("solve qap example.dat -time 5", "did you mean '--time'?"),
    ("solve --quiet qap example.dat", "unknown option '--quiet'"),
    ("solve qap --jsno example.dat", "did you mean '--json'?"),
    ("solve qap example.dat --alpha 2", "from 0 to 1"),
    ("solve qap example.dat --beta=-1", "from 0 to 1"),
    ("solve qap example.dat --time --json", "--time needs a value"),
    ("solve qap example.dat --json=yes", "takes no value"),
    ("solve qap example.dat -o", "needs a value"),
    ("solve qap example.dat -o example.dat", "FILE.xlsx"),
    ("solve qap example.dat --bounds tightest", "tightest"),
    ("solve qap example.dat --target best-known", "--best-known FILE"),
    ("solve qap example.dat --best-known missing.csv", "missing.csv"),
    ("solve qap example.dat --start missing.sln", "missing.sln"),
    ("solve ./example.dat example.dat", "no plugin"),
    ("eval qap example.dat", "an argument is missing"),
    ("plugins --all", "unknown option '--all'"),
    ("plugins nothing", "unknown problem 'nothing'"),
])
def test_a_mistake_gets_one_line(grasp, example, line, words):
    done = grasp(*line.split(), status=2)
    assert done.stdout == ""
    assert done.stderr.startswith("grasp: error: ") and done.stderr.count("\n") == 1
    assert words in done.stderr


def test_spellings_of_a_flag(grasp, example):
    (grasp.folder / example).rename(grasp.folder / "--odd name.dat")
    done = grasp("solve", "--json", "--seed", 5, "qap", "--Search_Limit=40%", "--target", -3,
                 "--iterations=2", "--seed=6", "--", "--odd name.dat")
    for member in ('"seed": 6', '"search-limit": "40%"', '"target": "-3"', '"iterations": "2"'):
        assert member in done.stdout


@pytest.mark.parametrize("line", ["--version", "--help", "plugins", "bounds qap example.dat",
                                  "solve qap example.dat --iterations 1 --json"])
def test_a_full_disk_is_a_failure(grasp, example, line):
    with open("/dev/full", "w") as full:
        assert "standard output" in grasp(*line.split(), stdout=full, status=1).stderr


def test_a_closed_pipe_loses_no_file(grasp, example):
    reader, writer = os.pipe()
    os.close(reader)
    done = grasp("solve", "qap", example, "--iterations", 20, "--save", "best.sln", stdout=writer,
                 status=1)
    os.close(writer)
    assert done.stderr == ""
    assert (grasp.folder / "best.sln").read_text() == "4 806\n2 4 3 1\n"
