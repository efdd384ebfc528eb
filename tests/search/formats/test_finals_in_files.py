import io
import json
import random

import openpyxl
import pytest
import writers

from sks_search import read_election, read_final, tally_final
from sks_search.formats import ReadOptions, read_any
from sks_spec import Election, Final, InputError, skating

DANCES = [
    ["Waltz", "Tango", "Viennese Waltz", "Slow Foxtrot", "Quickstep"],
    list("WTVFQ"),
    ["SB", "CC", "RB", "PD", "JV"],
    ["Dance 1", "Dance 2", "Dance 3", "Dance 4", "Dance 5"],
    ["Salsa", "Bachata", "Merengue", "Kizomba", "Zouk"],
]


def parse(data, name="f.csv", read=read_any, **options):
    data = data if isinstance(data, bytes) else data.replace(" / ", "\n").encode()
    return writers.parse_election(data, name, ReadOptions(**options), read)


def drawn(chance):
    first, names = writers.election(chance), chance.choice(DANCES)[: chance.randint(2, 5)]
    couples = sorted(first.candidates)
    others = (Election.of(*(chance.sample(couples, len(couples)) for _ in first.votes)) for _ in names[1:])
    return Final((first, *others), names)


def sheets(chance, final):
    """Each dance's name and rows, with or without its places."""
    judges, result = writers.judges(chance, final), chance.choice([[], [], ["Place"], ["Platz"]])
    corner, couples = chance.choice(["Couple", "No.", "Nr"]), sorted(final.candidates)
    for name, dance, places in zip(final.names, final.dances, skating(final).dances, strict=True):
        rows = ([c, *(v.position(c) for v in dance.votes), *[f"{float(places[c]):g}"] * len(result)] for c in couples)
        yield name, [[corner, *judges, *result], *rows]


def with_a_column(chance, final):
    parts, merged = list(sheets(chance, final)), chance.random() < 0.3
    rows = [["" if merged and k else name, *row] for name, part in parts for k, row in enumerate(part[1:])]
    if not merged and chance.random() < 0.3:
        rows.sort(key=lambda row: row[1])
    rows = [[chance.choice(["Dance", "Tanz"]), *parts[0][1][0]], *rows]
    return chance.choice([rows, [[row[1], row[0], *row[2:]] for row in rows]])


def stacked(chance, final):
    style, gap = chance.randrange(3), [[]] * chance.randrange(2)
    rows = []
    for number, (name, (header, *marks)) in enumerate(sheets(chance, final)):
        opening = [[[name], header], [[name, *header[1:]]], [[name]] if number else [[name], header]][style]
        rows += [*opening, *marks, *gap]
    return rows


def side_by_side(chance, final):
    parts, form = list(sheets(chance, final)), chance.choice([None, None, "{d} {j}", "{d}_{j}", "{j} ({d})", "own"])
    rows = [["", *(x for name, part in parts for x in (name, *[""] * (len(part[0]) - 2)))]]
    if form == "own":
        rows = [[x for name, part in parts for x in (name, *[""] * len(part[0]))]]
        turned = [[head, *marks[::step]] for step, (_, (head, *marks)) in zip([1, -1] * 3, parts, strict=False)]
        return rows + [[x for row in line for x in (*row, "")] for line in zip(*turned, strict=True)]
    rows += ([line[0][0], *(x for row in line for x in row[1:])] for line in zip(*dict(parts).values(), strict=True))
    if form and final.voters > 1:
        return [[rows[1][0], *(form.format(d=name, j=j) for name, part in parts for j in part[0][1:])], *rows[2:]]
    return rows


def long(chance, final):
    judges, dances = writers.judges(chance, final), zip(final.names, final.dances, strict=True)
    votes = ((name, *pair) for name, dance in dances for pair in zip(judges, dance.votes, strict=True))
    return [["dance", "judge", "couple", "mark"], *([d, j, c, v.position(c)] for d, j, v in votes for c in v.ranking)]


def workbook(pages):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for name, rows in pages:
        page = book.create_sheet(name)
        for row in rows:
            page.append(row)
    book.save(data)
    return data.getvalue()


def worksheets(chance, final):
    outcome = skating(final)
    rows = ([c, *(float(dance[c]) for dance in outcome.dances), float(place)] for c, place in outcome.places.items())
    pages = list(sheets(chance, final))
    if chance.random() < 0.5:
        pages.insert(chance.choice([0, len(pages)]), ("Summary", [["Couple", *final.names, "Place"], *rows]))
    return "f.xlsx", workbook(pages)


def as_json(chance, final):
    marks = [{c: [vote.position(c) for vote in dance.votes] for c in final.candidates} for dance in final.dances]
    dances = chance.choice([marks, [{"ballots": dance.ballots} for dance in final.dances]])
    listed = [{"name": x, **(y if "ballots" in y else {"marks": y})} for x, y in zip(final.names, dances, strict=True)]
    return "f.json", json.dumps({"dances": chance.choice([listed, dict(zip(final.names, dances, strict=True))])})


@pytest.mark.slow
@pytest.mark.parametrize("rounds", [60, pytest.param(400, marks=pytest.mark.verify)])
@pytest.mark.parametrize("arrangement", [with_a_column, stacked, side_by_side, long, worksheets, as_json])
def test_a_final_reads_back_or_is_refused(arrangement, rounds):
    refused = []
    for chance in map(random.Random, range(rounds)):
        final = drawn(chance)
        written = arrangement(chance, final)
        name, data = written if isinstance(written, tuple) else writers.saved(chance, [x or [""] for x in written])
        try:
            found = parse(data, name).final
        except InputError as error:
            refused.append((written, error))
        else:
            assert [dance.ballots for dance in found.dances] == [dance.ballots for dance in final.dances], written
    assert len(refused) < 0.12 * rounds, refused[:3]


@pytest.mark.parametrize(
    "text",
    [
        "Couple,Waltz,Tango / 7,212,112 / 8,121,221",
        "Couple,A,B,C,A,B,C / 7,2,1,2,1,1,2 / 8,1,2,1,2,2,1",
        "W-A,W-B,W-C,T-A,T-B,T-C,Couple / 2,1,2,1,1,2,7 / 1,2,1,2,2,1,8",
        "LW,A,B,C,,TG,A,B,C / 7,2,1,2,,8,2,2,1 / 8,1,2,1,,7,1,1,2",
        "Couple,Dance,A,B,C / 7,W,2,1,2 / ,T,1,1,2 / 8,W,1,2,1 / ,T,2,2,1 / Couple,W,T,Total / 7,2,1,3 / 8,1,2,3",
        "Couple,A,B,C,A.1,B.1,C.1 / 7,2,1,2,1,1,2 / 8,1,2,1,2,2,1",
        "Couple,WA,WB,WC,TA,TB,TC,Total / 7,2,1,2,1,1,2,3 / 8,1,2,1,2,2,1,3",
        "Couple,Waltz,,,Tango,,,Summary / ,A,B,C,C,B,A,W,T / 7,2,1,2,2,1,1,2,1 / 8,1,2,1,1,2,2,1,2",
        "Dance,Judge,7,8 / W,A,2,1 / W,B,1,2 / W,C,2,1 / T,C,2,1 / T,B,1,2 / T,A,1,2",
        "Tánc,Pár,A,B,C / Keringő,7,2,1,2 / Keringő,8,1,2,1 / Csárdás,7,1,1,2 / Csárdás,8,2,2,1",
        "Couple,A,B,C / 7,2,1,2 / 8,1,2,1 / Couple,A,B,C / 8,2,2,1 / 7,1,1,2 / Summary / Couple,W,T / 7,2,1 / 8,1,2",
    ],
)
def test_other_ways_to_write_one_final(text):
    found = parse(text, read=read_final).final
    assert [dance.ballots for dance in found.dances] == [
        x.ballots for x in Final.of(["87", "78", "87"], ["78", "78", "87"]).dances
    ]
    with pytest.raises(InputError, match="several dances"):
        parse(text, read=read_election)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Dance,Couple,A,B / W,7,1,2 / W,8,2,1 / T,7,1,1 / T,9,2,2", "dance T lacks couple 8 and adds couple 9"),
        ("Waltz / No,A,B / 7,1,2 / 8,2,1 / Tango / No,A,C / 7,1,1 / 8,2,2", "Tango lacks judge B and adds judge C"),
        (",Waltz,,Tango / No,A,B,C,D / 7,1,2,1,1 / 8,2,1,2,2", "Tango lacks judges A and B and adds judges C and D"),
        ("Dance,Couple,A,B / W,7,1,2 / W,8,2,1 / T,7,1,1 / T,8,2,1", "dance T: judge B gives place 1 to both 7 and 8"),
        ("Couple,A,B,A,B,A,B / 7,1,2,1,1,1,1 / 8,2,1,2,2,2,1", "dance 3: judge B gives place 1 to both"),
        ("Couple,W,T,Q / 7,111,221,222 / 8,222,112,11 / 9,333,333,333", "dance Q: "),
        ("Dance,No,A / W,7,1 / W,8,2 / W,9,3 / T,7,1 / T,9,3", "dance T lacks 8"),
        ("W / No,A,B / 7,1,2 / 8,2,1 / T / No,A,B / 7,1,1 / 8,2,2 / Q / No,A,B / 7 / 8", "dance Q: "),
        ("Couple,W A,W B,T A,T B,Q A,O B / 7,1,1,1,1,1,1 / 8,2,2,2,2,2,2", "dance Q lacks judge B"),
        ("Judge A / No,X,Y / 7,1,2 / 8,2,1 / Judge B / No,X,Y / 7,1,1 / 8,2,2", "a table for each judge"),
        ("Final Samba / No,A,B / 7,1,2 / 8,2,1 / Final Zouk / No,A,B / 7,1,x / 8,2,2", "dance Final Zouk: "),
        (",LW,,TG / No,A,B,A,B / 7,1,2,1,1 / 8,2,1,2,2 / ,SF,,QS / No,A,B,A,B / 7,1,2,1,1 / 8,2,1,2,2", "from row 5"),
        ("Round,Couple,A,B / Semi,7,1,2 / Semi,8,2,1 / Final,7,1,1 / Final,8,2,2", "several dances"),
        ("Couple,Waltz,Tango / 7,1,1 / 8,1,2 / 9,3,3", "dance Waltz: .*7 and 8 share the mean of their places, 1.5"),
        ("Couple,W,T,Q / 7,1,1,2 / 8,2,2,1", "with --layout marks.*\n  with --layout summary"),
        ('{"dances": {"W": {"7": [1, 2], "8": [2]}, "T": []}}', "dance W: 8 has 1 mark, but 7 has 2"),
        ('{"dances": [[["a", "b"]], [["a", "b"], ["b", "a"]]]}', "dance 2 adds judge 2"),
        ('{"dances": [3, null]}', "dance 1: "),
    ],
)
def test_what_makes_no_final_is_named(text, fault):
    with pytest.raises(InputError, match=fault):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "Couple,W,T,V,Q,F / 7,1,1,1,3,3 / 8,2,2,2,1,1 / 9,3,3,3,2,2",
        "Couple,W,T,Q,Total,Place / 7,1,2,3,6,2 / 8,2,1,1,4,1 / 9,3,3,2,8,3",
        "Total,Waltz,Tango,Jive,Couple / 6,1,2,3,7 / 4,2,1,1,8 / 8,3,3,2,9",
        "Dance,7,8,9 / Waltz,2,1,3 / Tango,2,1,3",
        "Nr;Club;Samba;Rumba;Summe;1;1-2;Platz / 7;Oak;2,5;1;3,5;;;2 / 8;Elm;1;2;3;;;1 / 9;Ash;2,5;3;5,5;;;3",
        '{"dance_places": {"W": {"7": 2, "8": 1, "9": 3}, "T": {"7": 1.5, "8": 1.5, "9": 3}}}',
    ],
)
def test_a_summary_is_tallied(text):
    assert tally_final(parse(text).final).outcome.places == {"8": 1, "7": 2, "9": 3}


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Couple,GER 1,GER 2,ITA 1,ITA 2 / 7,1,1,1,2 / 8,2,2,2,1", {}),
        ("No,Leader first,Leader last,Follower first,Follower last,A,B,C / 7,a,b,c,d,1,1,2 / 8,e,f,g,h,2,2,1", {}),
        ("Timestamp,Rank [Waltz],Rank [Tango] / 1/2/2025,1,2 / 1/3/2025,1,2", {}),
        ("Couple,North 1,North 2,North 3,South 1,South 2,South 3 / 7,1,1,1,2,1,2 / 8,2,2,2,1,2,1", {"layout": "marks"}),
    ],
)
def test_one_dance_stays_one(text, options):
    assert len(parse(text, **options).election.candidates) == 2


def test_a_wrong_total_gets_a_note():
    assert "is not the sum" in parse("Couple,Waltz,Tango,Total / 7,1,1,3 / 8,2,2,6").notes[0]


def test_a_summary_says_when_it_needs_rule_11():
    with pytest.raises(InputError, match="rule 11 is needed for place 1, between 7, 8"):
        tally_final(parse("Couple,Waltz,Tango / 7,1,2 / 8,2,1").final)


def test_a_faulty_worksheet_is_reported_and_an_unrelated_one_is_not_read():
    good, bad = [["No", "A", "B"], [7, 1, 2], [8, 2, 1]], [["Couple", "A", "B"], [7, 1, 1], [8, 2, 1]]
    data = workbook([("One", good), ("Two", good), ("Three", bad)])
    with pytest.raises(InputError, match="dance Three: judge B"):
        parse(data, "f.xlsx")
    assert parse(data, "f.xlsx", ignore=("Three",)).dances == ["One", "Two"]
    assert parse(workbook([("Waltz", good), ("Results", good)]), "f.xlsx").election.voters == 2
    with pytest.raises(InputError, match="have the same dances"):
        parse(workbook([(judge, [["No", "Waltz", "Tango"], *good[1:]]) for judge in ("Anna", "Bob")]), "f.xlsx")
    other = workbook([("Junior", good), ("Adult", [["No", "A", "B"], [21, 1, 2], [22, 2, 1]])])
    assert parse(other, "f.xlsx").election.candidates == ("7", "8")
