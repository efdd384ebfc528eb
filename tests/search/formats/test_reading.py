import io
import json
from collections import Counter
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from preflibtools.instances import OrdinalInstance
from writers import parse_election, read

from sks_search import read_election
from sks_search.formats import ReadOptions, save_witness
from sks_spec import Election, InputError
from sks_spec.axioms.electorate_changes import ballot_counts

SHEET = "Couple,A,B,C\nZoë,1,2,1\n7,2,1,3\n8,3,3,2\n"
BALLOTS = (("Zoë", "7", "8"), ("7", "Zoë", "8"), ("Zoë", "8", "7"))
SOC = "# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: a: b, c\n# ALTERNATIVE NAME 2: d\n# ALTERNATIVE NAME 3: e\n"


def with_column(heading, *cells):
    return "".join(f"{row},{cell}\n" for row, cell in zip(SHEET.splitlines(), (heading, *cells), strict=True))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        SHEET.replace(",", ";").replace("\n", "\r\n"),
        SHEET.replace(",", "\t"),
        SHEET.replace(",", " , ").replace("\n", "\n,,,\n\n"),
        "Waltz, final\n\n" + SHEET.replace(",1", ",1.0"),
        with_column("Place", 1, 2, 3),
        "A,B,Couple,C\n1,2,Zoë,1\n2,1,7,3\n3,3,8,2\n",
        with_column("Name", "x", "y", "z"),
    ],
)
def test_a_sheet_as_people_save_it(text, encoding):
    assert parse_election(text.encode(encoding), "f.csv").election.ballots == BALLOTS


def test_a_workbook_with_judges_in_rows():
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (
        ["Waltz"],
        [],
        [None, "Zoë", 7, 8],
        ["A", 1, 2, 3.0],
        ["B", 2, 1, 3],
        ["C", 1, 3, 2],
        ["Place", 1, 2, 3],
    ):
        book.active.append(row)
    book.save(data)
    assert parse_election(data.getvalue(), "f.xlsx", ReadOptions(judges_in_rows=True)).election.ballots == BALLOTS


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        (SHEET.replace("7,2", "7,3"), "f.csv", "judge A gives place 3 to both 7 and 8, and place 2 to nobody"),
        (SHEET.replace("7,2", "7,"), "f.csv", "judge A gives no mark to 7"),
        (with_column("Endstand", 1, 2, 3), "f.csv", "'Endstand' may not be a judge"),
        (with_column("", 1, 2, 3), "f.csv", "no heading"),
        (SHEET.partition("\n")[2], "f.csv", "add a header"),
        ("a > b > c\na > b\n", "f.txt", "line 2: it does not rank c"),
        ("a > b > c\na = b > c\n", "f.txt", "line 2: it ties a and b"),
        ("-2: a > b\n", "f.txt", "line 1: '-2' is not a count"),
        (SOC + "3: 1,{2, 3}\n", "f.toc", "line 5: it ties d and e"),
        (SOC + "2: 1,2,3\n", "f.soc", "3.*2"),
        (" > ".join(map(str, range(301))), "f.txt", "more than 300"),
        ("", "f.txt", "empty"),
    ],
)
def test_a_fault_is_named(text, name, message):
    with pytest.raises(InputError, match=f"^{name}: .*{message}"):
        read(text, name)


def test_repeated_orders_add_up_and_ties_can_be_left_out():
    loaded = read(SOC + "1: 1,2,3\n1: 1, 2, 3\n1: 1,{2,3}\n", "f", only_complete=True)
    assert (ballot_counts(loaded.election), loaded.left_out) == ({("a: b, c", "d", "e"): 2}, 1)


def test_a_count_is_a_weight():
    assert read("1000000000000: a > b\n", "f.txt").election == Election.of("ab", weights=[10**12])


def test_preflib_files_are_read_as_preflibtools_reads_them(shared_data):
    paths = [path for path in (shared_data / "preflib").iterdir() if path.suffix in (".soc", ".soi", ".toc")]
    assert paths
    for path in paths:
        theirs = OrdinalInstance(str(path))
        strict = {o: n for o, n in theirs.multiplicity.items() if len(o) == theirs.num_alternatives}
        expected = Counter({tuple(theirs.alternatives_name[c] for (c,) in o): n for o, n in strict.items()})
        if expected:
            assert ballot_counts(read_election(path, ReadOptions(only_complete=True)).election) == expected
    for old in (shared_data / "preflib" / "old_format").iterdir():
        both = (read_election(path).election for path in (old, old.parent.parent / old.name))
        assert ballot_counts(next(both)) == ballot_counts(next(both))


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".txt", ".soc", ".json"])
def test_a_saved_witness_reads_back(sks, tmp_path, suffix):
    done = sks("check", "participation", "--max-candidates", 4, "--json", "--save", tmp_path / f"w{suffix}")
    for name, found in zip(("w", "w-m4n4"), json.loads(done.stdout)["frontier"], strict=True):
        saved = read_election(tmp_path / f"{name}{suffix}").election
        assert sorted(map(list, saved.ballots)) == sorted(found["elections"][0]["ballots"])
    second = sks("tally", "-", "--pick", 2, "--json", input=done.stdout)
    assert json.loads(second.stdout)["winners"] == json.loads(done.stdout)["frontier"][0]["elections"][1]["winners"]


@pytest.mark.parametrize("suffix", [".txt", ".soc", ".json"])
def test_awkward_names_survive_saving(tmp_path, suffix):
    election = Election.of(["a: b, c", '> "q" #', "{7}"], weights=[10**12])
    save_witness(tmp_path / f"w{suffix}", [election], [frozenset()], ["role"], "caption")
    assert read_election(tmp_path / f"w{suffix}").election == election


def test_the_papers_example_1_as_printed_is_refused(sks, root):
    done = sks("tally", root / "examples" / "final-as-printed.csv")
    assert done.returncode == 2
    assert "judge D gives place 6 to both 31 and 35, and place 5 to nobody" in done.stderr


SAMPLES = [
    SHEET,
    SOC + "3: 1,2,3\n",
    "2\n1,a\n2,b\n1,1,1\n1,2,1\n",
    "2: a > b\nAl: b > a\n",
    '{"ballots": [["a", "b"]]}',
    '2 1\n3 1 2 0\n0\n"a"\n"b"\n"t"\n',
    "=a:[Al]\n=b:[Bo]\n2:a/2>b/1\n",
    "#/Candidates: a;b\nt || a > b ^2 * 3\n",
    "Voter,1st,2nd,Count\nv,a,b,2\nw,b,a,1\n",
    ",2,1\n1st,a,b\n2nd,b,a\n",
    "judge,couple,mark\nA,a,1\nA,b,2\nB,a,2\nB,b,1\n",
    "| No | AB | 1 | 1-2 |\n|-|-|-|-|\n| 7 | 12 | 1 | 2 |\n| 8 | 21 | 1 | 2 |\n",
]


@pytest.mark.slow
@settings(max_examples=2000)
@given(
    st.sampled_from(SAMPLES),
    st.integers(0, 110),
    st.integers(0, 30),
    st.text('012ab,;:>{}[]"#=. \n\t²', max_size=8).map(str.encode) | st.binary(max_size=6),
    st.sampled_from(["f", "f.csv", "f.soc", "f.json", "f.xlsx", "f.blt", "f.abif"]),
    st.booleans(),
)
def test_a_damaged_file_is_read_or_refused(sample, at, cut, noise, name, flag):
    with suppress(InputError):
        data = sample.encode()
        assert parse_election(
            data[:at] + noise + data[at + cut :], name, ReadOptions(flag and name == "f.csv", flag)
        ).election.candidates
