import os
import re
import runpy
import subprocess
import sys

import pytest
import styles

from sks_search import check, examine
from sks_search.compiler.compiling import compile_function
from sks_search.rules import FUNCTIONS, load_rule
from sks_search.statements.samples import samples
from sks_search.statements.vetting import evaluated
from sks_spec import Election, InputError, sks
from sks_spec.election import every_election, letters


def named(function):
    return function.__name__


@pytest.mark.verify
@pytest.mark.parametrize("function", styles.COMPILED, ids=named)
def test_the_formula_is_the_function(function):
    rule = load_rule(function)
    for m, small in ((2, 4), (3, 2), (4, 0))[: 2 if function in (styles.ranked_pairs, styles.runoff_with_next) else 3]:
        program = compile_function(function, letters(m), m * m if function is styles.ranked_pairs else m)
        every = (e for n in range(1, small + 1) for e in every_election(m, n))
        for election in (*every, *list(samples(letters(m), 20))[:12]):
            assert evaluated(program, election) == rule(election), election


@pytest.mark.verify
@pytest.mark.parametrize("function", styles.COMPILED, ids=named)
def test_it_gets_the_solver_and_its_neutrality_is_found(workers, function):
    result = check("neutrality", function, max_candidates=3, max_voters=1000, timeout=600, jobs=workers)
    assert (result.proof.method, result.notes) == ("search", ())
    assert (result.verdict == "violated") == (function in styles.NOT_NEUTRAL)


@pytest.mark.slow
@pytest.mark.parametrize("function", styles.REFUSED, ids=named)
def test_a_refusal_has_the_line_the_construct_and_a_cure(workers, function):
    found = examine(function, jobs=workers)
    assert found.way == ("compiled" if function in styles.FOR_PANELS else "enumerated")
    assert re.search(styles.REFUSED[function], found.reason)
    assert re.search(r"styles\.py, line \d+, `.+`: .+; ", found.reason)


@pytest.mark.slow
@pytest.mark.parametrize("function", styles.FAULTY, ids=named)
def test_a_fault_comes_with_its_smallest_election(workers, monkeypatch, function):
    monkeypatch.setenv("SKS_RULE_TIMEOUT", "1")
    m, n, message = styles.FAULTY[function]
    with pytest.raises(InputError, match=message) as caught:
        check("resoluteness", function, jobs=workers)  # violated at (2,2), so the search alone would never get there
    ballots = re.search(r"\[(.*?)\]", str(caught.value))[1].split("; ")
    assert (ballots[0].count(">") + 1, sum(int(b.partition(":")[0]) if ":" in b else 1 for b in ballots)) == (m, n)


def test_a_fault_beyond_the_scope_does_not_matter(workers):
    assert check("majority", styles.raises_late, max_candidates=3, max_voters=11, jobs=workers).proof.method == "search"


@pytest.mark.parametrize(
    ("function", "reads_ballots"),
    [(styles.enumerated_borda, False), (styles.middle_mark, False), (sks, False), (styles.half_points, True)],
)
def test_a_function_that_reads_only_positions_gets_the_matrix(function, reads_ballots):
    assert compile_function(function, letters(4), 4).reads_ballots() == reads_ballots


def test_a_tally_of_pairs_is_read_as_pairs():
    steps = compile_function(styles.half_points, letters(4), 4).steps
    assert {step.data.kind for step in steps if step.op == "feature"} == {"support", "voters"}


@pytest.mark.slow
@pytest.mark.parametrize("rule", FUNCTIONS, ids=lambda rule: rule.name)
def test_a_shipped_rule_is_neutral_at_sight(rule):
    assert rule.compiled().program(letters(4)).is_symmetric()
    assert not compile_function(styles.by_name, letters(4), 4).is_symmetric()


@pytest.mark.verify
def test_a_program_depends_neither_on_hashes_nor_on_what_was_compiled_before(root):
    script = (
        "import hashlib, styles; from sks_search.compiler.compiling import compile_function as c; "
        "found = {f.__name__: c(f, tuple('abc'), 3) for f in styles.COMPILED[::%d]}; "
        "print(hashlib.sha256(repr(sorted(found.items())).encode()).hexdigest())"
    )
    folder = root / "tests" / "search" / "compiler"
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script % step], cwd=folder, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for step, seed in ((1, "1"), (-1, "2"))
    )
    assert first == second


def test_lambdas_on_one_line_are_told_apart():
    first, last = (lambda e: e.candidates[:1]), (lambda k: lambda e: e.candidates[k:])(2)
    assert [evaluated(compile_function(f, letters(3), 3), Election.of("abc")) for f in (first, last)] == [{"a"}, {"c"}]


def test_a_file_that_changed_after_its_import_is_not_compiled(tmp_path):
    (path := tmp_path / "rule.py").write_text("def rule(e):\n    return e.candidates[:1]\n")
    function = runpy.run_path(str(path))["rule"]
    path.write_text("def rule(e):\n    return e.candidates[1:]\n\n")
    assert "has changed since it was imported" in compile_function(function, letters(2), 2).obstacles[0].reason


def test_a_function_from_a_notebook_cell_is_compiled(workers, monkeypatch):
    import linecache

    cells = {
        "<cell 1>": "def last(e):\n    return e.candidates[-1:]\n",
        "<cell 2>": "def rule(e):\n    return last(e)\n",
    }
    names = {"__name__": "__main__"}
    for name, text in cells.items():
        monkeypatch.setitem(linecache.cache, name, (len(text), None, text.splitlines(True), name))
        exec(compile(text, name, "exec"), names)
    assert examine(names["rule"], jobs=workers).way == "compiled"


@pytest.mark.slow
def test_the_command_tells_which_will_happen(sks, root):
    def told(name):
        return sks("rules", f"{root}/tests/search/compiler/styles.py:{name}")

    assert "gets the position matrix" in told("average_place").stdout
    assert "is not neutral" in told("by_name").stdout
    assert "is enumerated, not compiled: styles.py, line" in told("rounded_floats").stdout
    assert "compiled for each number of voters by itself" in told("first_voter_decides").stdout
    assert told("only_condorcet").returncode == 2
