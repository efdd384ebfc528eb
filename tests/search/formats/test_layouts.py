import json
import random
import re
import shlex
from pathlib import Path

import pytest
import writers
from writers import parse_election, read

from sks_search import read_election
from sks_search.formats import ReadOptions
from sks_search.formats.tables.choosing import READERS
from sks_spec import InputError, sks
from sks_spec.axioms.electorate_changes import ballot_counts

SHEETS = Path(__file__).with_name("sheets")
MARKS = "11,2,4,1,3,1\n12,1,2,4,2,4\n13,3,1,3,1,3\n14,4,3,2,4,2\n"


def advice(error):
    """The options of each line of advice, and the number of voters that it promises."""
    for flags, voters in re.findall(r"^  with (.*?), it is .*?: (\d+) voter", str(error), re.M):
        words = shlex.split(flags)
        pairs = list(zip(words[::2], words[1::2], strict=True))
        ignore, judges = (tuple(value for flag, value in pairs if flag == one) for one in ("--ignore", "--judge"))
        layout, count = map(dict(pairs).get, ("--layout", "--count"))
        yield ReadOptions(ignore=ignore, judges=judges, layout=layout, count=count), int(voters)


@pytest.mark.parametrize("case", json.loads((SHEETS / "expected.json").read_text()), ids=lambda case: case["file"])
def test_a_file_as_another_program_writes_it(case):
    try:
        found = [read_election(SHEETS / case["file"])]
    except InputError as error:
        assert case["may_refuse"]
        found = [read_election(SHEETS / case["file"], options) for options, _ in advice(error)]
        if "several dances" in str(error):
            return
    results = [(sks(one.election).winners, case["voters"] and one.election.voters) for one in found]
    assert ({case["winner"]}, case["voters"]) in results


@pytest.mark.slow
@pytest.mark.parametrize("rounds", [120, pytest.param(600, marks=pytest.mark.verify)])
@pytest.mark.parametrize("layout", [*writers.LAYOUTS, writers.as_text])
def test_an_election_reads_back_or_is_refused_and_the_advice_works(layout, rounds):
    refused = 0
    for chance in map(random.Random, range(rounds)):
        election = writers.election(chance)
        written = layout(chance, election)
        name, data = written if layout is writers.as_text else writers.saved(chance, written)
        try:
            assert ballot_counts(parse_election(data, name).election) == ballot_counts(election), written
        except InputError as error:
            refused += 1
            for options, voters in advice(error):
                assert parse_election(data, name, options).election.voters == voters
    assert refused < 0.12 * rounds


@pytest.mark.parametrize(
    ("text", "ways"),
    [
        (",A,B,C\n1,2,2,1\n2,3,3,2\n3,1,1,3\n", {"marks": {"3"}, "places": {"2"}}),
        ("Candidate,7,3,2\nAsh,3,1,1\nBirch,1,3,2\nCedar,2,2,3\n", {"marks": {"Ash"}, "counted-marks": {"Birch"}}),
    ],
)
def test_two_readings_are_shown_and_neither_is_taken(text, ways):
    with pytest.raises(InputError, match="several ways") as refusal:
        read(text)
    found = {one.layout: parse_election(text.encode(), "f.csv", one) for one, _ in advice(refusal.value)}
    assert {layout: sks(loaded.election).winners for layout, loaded in found.items()} == ways


@pytest.mark.parametrize(
    "text",
    [
        f"Couple,A,B,C,D,Chief\n{MARKS}",
        "Judge,a,b\nA,1,2\nB,2,1\nC,2,1\nD,1,2\nHead Judge,1,2\n",
        "Place,A,B,C,D,Chair\n1,a,b,b,a,a\n2,b,a,a,b,b\n",
        "couple,judge,mark\n" + "".join(f"a,{j},1\nb,{j},2\n" for j in (*"ABCD", "Head judge")),
    ],
)
def test_a_head_judge_is_asked_about(text):
    with pytest.raises(InputError, match="head judge") as refusal:
        read(text)
    assert [parse_election(text.encode(), "f.csv", one).election.voters for one, _ in advice(refusal.value)] == [4, 5]


@pytest.mark.parametrize(
    "text",
    [
        "Dance,Couple,A,B,C\nW,7,1,2,1\nW,8,2,1,2\nT,7,1,1,1\nT,8,2,2,2\n",
        "Waltz\nCouple,A,B,C\n7,1,2,1\n8,2,1,2\n\nTango\nCouple,A,B,C\n7,1,1,1\n8,2,2,2\n",
        ",Waltz,,,Tango\nCouple,A,B,C,A,B,C\n7,1,2,1,1,1,1\n8,2,1,2,2,2,2\n",
        "Couple,Waltz,Tango\n7,121,111\n8,212,222\n",
        f"Couple,Samba,Cha Cha,Rumba,Paso Doble,Jive\n{MARKS}",
        "Dance,Judge,a,b\nW,A,1,2\nW,B,2,1\nT,A,1,2\nT,B,1,2\n",
        "dance,judge,couple,mark\n" + "".join(f"{d},{j},a,1\n{d},{j},b,2\n" for d in "WT" for j in "ABC"),
    ],
)
def test_several_dances_are_never_pooled(text):
    with pytest.raises(InputError, match="several dances"):
        read(text)


def test_a_sum_in_any_language_is_no_judge():
    rows = "".join(f"{row},{sum(map(int, row.split(',')[1:]))}\n" for row in MARKS.split())
    loaded = read(f"Pari,Aino,Eero,Ilona,Olli,Unto,Yhteensä\n{rows}")
    assert (loaded.election.voters, loaded.skipped) == (5, ("the calculation (Yhteensä)",))


def test_leaving_out_ballots_is_advised_only_if_some_are_left():
    with pytest.raises(InputError, match=r"leave out 1 voter with --only-complete, which counts 2$"):
        read("2: a > b > c\na > b\n", "f.txt")
    with pytest.raises(InputError, match=r"correct it$"):
        read("a > c\na > b\n", "f.txt")


@pytest.mark.slow
def test_the_output_opens_with_how_the_file_was_read(sks):
    file = SHEETS / "result-p.csv"
    for command in (("tally", file), ("check", "majority", "--election", file)):
        opening = sks(*command).stdout.partition("\n")[0]
        assert re.search(r"a marks sheet.* 5 voters \(A, B, C, D and E\).* Left out: column 'P', the placing", opening)
        said = json.loads(sks(*command, "--json").stdout)["read"]
        assert (said["layout"], said["counted"], said["skipped"]) == ("marks", [*"ABCDE"], ["column 'P', the placing"])


def test_each_layout_is_as_the_docs_show_it(root):
    shown = re.findall(r"^\*\*`([\w-]+)`\*\*.*?```csv\n(.*?)```", (root / "docs" / "files.md").read_text(), re.S | re.M)
    assert [read(text).layout for _, text in shown] == [layout for layout, _ in shown] == list(READERS)


def test_a_ballot_is_never_taken_for_the_header_below_a_faulty_one():
    with pytest.raises(InputError, match=r"row 2.*'3rd Chioce'"):
        read((SHEETS / "gform-words.csv").read_text().replace("3rd Choice", "3rd Chioce", 1))


@pytest.mark.parametrize(
    ("text", "winner", "voters"),
    [
        ("N°,1,2,3,4,5 / 31,1,1,1,3,3 / 32,2,2,2,1,1 / 33,3,3,3,2,2", "31", 5),
        ("Platz,Nr.,A,B,C / 1,3,1,1,2 / 2,1,2,3,1 / 3,2,3,2,3", "3", 3),
        ("Final,Waltz / ,Anna,Bela,Csaba / 31,2,2,1 / 32,1,1,3 / 33,3,3,2", "32", 3),
        ("No.,11,12,15 / 31,2,2,1 / 32,1,1,3 / 33,3,3,2 /  / Scrutineer: J. Smith", "32", 3),
        ("Couple,C,P,J / 31,2,2,1 / 32,1,1,3 / 33,3,3,2 / Total,6,6,6", "32", 3),
        ("Sija,Rajtszám,A,B,C / 1,32,1,1,3 / 2,31,2,2,1 / 3,33,3,3,2", "32", 3),
        (",55%,25%,20% / 1st,B,A,A / 2nd,C,C,B / 3rd,A,B,C", "B", 100),
        ("# of voters,7 voters,3 voters,2 voters / 1st,B,A,A / 2nd,C,C,B / 3rd,A,B,C", "B", 12),
        ("Place,A,B,C,Result / 1,x,y,y,y / 2,y,x,x,x", "y", 3),
        (
            "What is your first choice?,What is your second choice?,What is your third choice? / 2,3,1 / 2,3,1 / 1,2,3",
            "2",
            3,
        ),
    ],
)
def test_a_heading_that_might_mislead(text, winner, voters):
    election = read(text.replace(" / ", "\n")).election
    assert (sks(election).winners, election.voters) == ({winner}, voters)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("Number,1st,2nd / 7,A,B / 2,B,A / 2,B,A", "may be how many voters"),
        ("Place,11,12,13 / 1,31,31,32 / 2,32,32,31", "or judges' numbers"),
        ("Voter,Ash,Birch,Cedar / a,1,2,3 / b,2,1,3 / c,1,2,", "does not rank Cedar"),
        ("Judge,Couple,Points / A,x,1 / A,y,2 / B,x,1 / B,y,2", "may hold points"),
        ("Nr.,K,L,N,O,U,Summe,Platz / 31,1,1,1,3,3,9,2 / 32,2,2,2,1,1,8,1 / 33,3,3,3,2,2,13,3", "follows the totals"),
    ],
)
def test_a_doubt_is_named(text, doubt):
    with pytest.raises(InputError, match=doubt):
        read(text.replace(" / ", "\n"))
