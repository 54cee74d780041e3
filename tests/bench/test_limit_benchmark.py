"""The limit's benchmark counts rightly. Nothing here judges a time."""
import pytest

pytestmark = pytest.mark.unsanitized


@pytest.fixture
def limit(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "bench")
    return __import__("limit")


def runs(*costs):
    return [{"cost": cost} for cost in costs]


@pytest.mark.parametrize("sign, expected", [(1, "**−0.50** (−0.55 to −0.45)"),
                                            (-1, "**+0.50** (+0.45 to +0.55)")])
def test_interval_agrees_with_the_binomial(limit, sign, expected):
    """Half of 400 seeds add 1%, so the standard error of the mean is 0.025."""
    assert limit.gain(runs(100, 100) * 200, runs(100, 101) * 200, sign) == expected


def test_a_gain_that_may_be_chance_is_not_bold(limit):
    assert limit.gain(runs(100, 100) * 200, runs(99, 101) * 200, 1) == "0 (−0.10 to +0.10)"


@pytest.mark.parametrize("name", ["classic", "tabu", "hybrid"])
def test_each_scenario_uses_its_gate(limit, root, monkeypatch, name):
    solve = limit.solve
    monkeypatch.setattr(limit, "solve", lambda *arguments, time, **settings:
                        solve(*arguments, iterations=200, **settings))
    scenario = limit.SCENARIOS[name]
    case = "qap", root / "examples/qap/workshop9.dat", 1, 2
    made = limit.run_limits(limit.Scenario(scenario.settings, scenario.gates, scenario.record,
                                           ["20%"]), *case)
    for plain, gated in zip(made["off"], made["20%"]):
        assert plain[scenario.record]["discarded"] == 0 < gated[scenario.record]["discarded"]
    assert len(limit.row(scenario, *case)) == 4 + len(scenario.limits)
