"""grasp.quadratic_assignment, against brute force and against SciPy's own tests."""
import itertools
from fractions import Fraction

import numpy
import pytest
import scipy.optimize
import scipy.sparse
from scipy.optimize.tests import test_quadratic_assignment as theirs

import grasp

pytestmark = pytest.mark.unsanitized


def matrices(seed, size=6):
    return numpy.random.default_rng(seed).integers(-9, 100, (2, size, size))


def cost(A, B, pairing):
    """In Python's own exact numbers. A node without a partner adds nothing."""
    A, B = (numpy.asarray(matrix).tolist() for matrix in (A, B))
    pairs = [(i, k) for i, k in enumerate(pairing) if k < len(B)]
    return sum(Fraction(A[i][j]) * Fraction(B[k][m]) for i, k in pairs for j, m in pairs)


def optimum(A, B, fixed=(), choose=min):
    size = max(len(A), len(B))
    first, second = (numpy.pad(numpy.array(M, float), (0, size - len(M))) for M in (A, B))
    orders = [list(order) for order in itertools.permutations(range(size))
              if all(order[i] == k for i, k in fixed)]
    best = choose(orders, key=lambda order: (first * second[order][:, order]).sum())
    return cost(A, B, best[:len(A)])


# These expect the very answer of SciPy's method, be it worse or one of two optima; or its `nit`.
EXPECT_SCIPYS_PATH = ("test_accuracy_1", "test_accuracy_2", "test_partial_guess")
SCIPY_TESTS = [f"{group}.{name}" for group in dir(theirs) if group.startswith("Test")
               for name in dir(getattr(theirs, group)) if name.startswith("test")]


def refusing_other_sizes(A, B, **further):
    """Lets SciPy's test of wrong input go on past the one case that grasp takes."""
    result = grasp.quadratic_assignment(A, B, **further)
    if len(A) != len(B):
        raise ValueError("`A` and `B` matrices must be of equal size")
    return result


def expecting_the_optimum(A, B, method, options):
    result = grasp.quadratic_assignment(A, B, method, options)
    best = optimum(A, B, options.get("partial_match", ()), max if options.get("maximize") else min)
    assert result.fun == pytest.approx(float(best), rel=1e-13)
    return result


@pytest.mark.parametrize("name", SCIPY_TESTS)
def test_scipys_own(name, monkeypatch):
    group, test = name.split(".")
    monkeypatch.setattr(theirs, "quadratic_assignment", refusing_other_sizes)
    if test in EXPECT_SCIPYS_PATH:
        monkeypatch.setattr(theirs, "quadratic_assignment", expecting_the_optimum)
        monkeypatch.setattr(theirs, "assert_equal", lambda ours, scipys: None)
    case = getattr(theirs, group)()
    case.setup_method()
    getattr(case, test)()


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("fixed", [[], [[4, 0], [1, 5]], [[5, 1], [0, 0], [3, 4], [1, 2], [2, 5]],
                                   [[5, 1], [0, 0], [3, 4], [1, 2], [2, 5], [4, 3]]])
def test_it_finds_the_optimum_around_fixed_pairs_in_any_order(fixed, maximize):
    A, B = matrices(len(fixed))
    result = grasp.quadratic_assignment(A, B, maximize=maximize, partial_match=fixed)
    assert all(result.col_ind[i] == k for i, k in fixed)
    best = optimum(A, B, fixed, max if maximize else min)
    assert result.fun == cost(A, B, result.col_ind) == best


@pytest.mark.parametrize("sizes", [(4, 6), (6, 4), (1, 3), (3, 0)])
def test_graphs_of_different_sizes(sizes):
    A, B = (matrices(7, size)[side] for side, size in enumerate(sizes))
    result = grasp.quadratic_assignment(A, B, maximize=True)
    assert len(set(result.col_ind)) == len(A)
    assert result.fun == cost(A, B, result.col_ind) == optimum(A, B, choose=max)


FORMS = {
    **{kind: lambda M, kind=kind: abs(M).astype(kind)
       for kind in ("int8", "uint8", "uint64", ">i4", "float16", "float32", "longdouble", object)},
    "bool": lambda M: M > 50, "list": numpy.ndarray.tolist, "fortran": numpy.asfortranarray,
    "strided": lambda M: numpy.kron(M, [[1, 0], [0, 0]])[-2::-2, -2::-2],
    "csr": scipy.sparse.csr_matrix, "coo": scipy.sparse.coo_array,
    "matrix": lambda M: scipy.sparse.csr_matrix(M).todense(),
    "huge": lambda M: M * 10**15 + 1,
}


@pytest.mark.parametrize("form", FORMS, ids=str)
def test_any_type_and_order_gives_the_exact_cost(form):
    A, B = map(FORMS[form], matrices(3, 5))
    result = grasp.quadratic_assignment(A, B)
    A, B = (M.toarray() if scipy.sparse.issparse(M) else numpy.asarray(M) for M in (A, B))
    A, B = (M.astype(float) if M.dtype == "longdouble" else M for M in (A, B))
    assert int(result.fun) == cost(A, B, result.col_ind) == optimum(A, B)


@pytest.mark.parametrize("scales", [(1, 1), (1e-30, 1e-9), (1e40, 1e9), (1e-100, 1e100), (1e9, 1)])
def test_fun_is_on_the_callers_numbers_at_any_scale(scales):
    A, B = numpy.random.default_rng(5).random((2, 6, 6)) * numpy.reshape(scales, (2, 1, 1))
    result = grasp.quadratic_assignment(A, B, partial_match=[[2, 3]])
    assert result.fun == pytest.approx(float(optimum(A, B, [[2, 3]])), rel=1e-13, abs=0)


@pytest.mark.parametrize("bad", [[[0, numpy.nan], [1, 0]], [[0, -numpy.inf], [1, 0]], [1, 2],
                                 [[1, 2], [3]], [["a", "b"], ["c", "d"]], [[1j, 0], [0, 0]], None,
                                 scipy.sparse.csr_matrix([[0, numpy.inf], [1, 0]]),
                                 scipy.sparse.eye(20_000)], ids=lambda bad: str(bad)[:24])
def test_bad_matrices(bad):
    for pair in (bad, numpy.eye(2)), (numpy.eye(2), bad):
        with pytest.raises(ValueError):
            grasp.quadratic_assignment(*pair)


@pytest.mark.parametrize("make", [lambda seed: seed, numpy.random.default_rng,
                                  numpy.random.RandomState])
def test_a_seed_repeats(make):
    A, B = matrices(1, 40)
    first, again, other = (grasp.quadratic_assignment(A, B, rng=make(seed), iterations=1).col_ind
                           for seed in (1, 1, 2))
    assert list(first) == list(again) != list(other)


@pytest.mark.parametrize("form", ["partial_guess", "P0"])
def test_a_start_is_used_beside_fixed_pairs(form):
    A, B = matrices(2, 40)
    fixed = [[7, 3], [2, 30]]
    good = grasp.quadratic_assignment(A, B, partial_match=fixed)
    weights = numpy.delete(numpy.delete(numpy.eye(40)[good.col_ind], [7, 2], 0), [3, 30], 1)
    start = {"partial_guess": list(enumerate(good.col_ind))[::-1], "P0": 0.5 * weights + 0.5 / 38}
    weak = {"partial_match": fixed, "algorithm": "classic", "iterations": 1}
    assert (grasp.quadratic_assignment(A, B, **weak, **{form: start[form]}).fun <= good.fun
            < grasp.quadratic_assignment(A, B, **weak).fun)


def test_target_and_progress_are_in_the_callers_units():
    A, B = matrices(4, 30) * 1e-7
    seen = []
    first = grasp.quadratic_assignment(A, B, partial_match=[[0, 1]], time=60,
                                       progress=lambda now: bool(seen.append(now.cost)))
    assert first.stop == "interrupted" and seen[0] == pytest.approx(first.fun, rel=0.02, abs=0)
    second = grasp.quadratic_assignment(A, B, partial_match=[[0, 1]], target=first.fun * 1.01,
                                        time=10)
    assert second.stop == "target" and second.fun <= first.fun * 1.01


@pytest.mark.parametrize("seed, size", [(1, 10), (2, 30), (3, 80)])
def test_the_default_is_as_good_as_scipys(seed, size):
    A, B = matrices(seed, size)
    result = grasp.quadratic_assignment(A, B)
    assert isinstance(result, scipy.optimize.OptimizeResult)
    assert result.fun <= scipy.optimize.quadratic_assignment(A, B).fun


@pytest.mark.parametrize("sign, options", [
    (1, {}), (-1, {}), (1, {"iterations": 40, "target": 200**2 / 2})])
def test_it_matches_a_noisy_copy_of_signed_weights_as_scipy_does(sign, options):
    draws = numpy.random.default_rng(1)
    A, noise = draws.normal(size=(2, 200, 200))
    order = draws.permutation(200)
    found = grasp.quadratic_assignment(A[order][:, order], sign * (A + 0.3 * noise),
                                       maximize=sign > 0, **options)
    assert list(found.col_ind) == list(order)
