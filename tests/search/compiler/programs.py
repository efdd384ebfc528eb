"""A Hypothesis strategy for small rules in the supported subset, as source text."""

from random import Random

from hypothesis import strategies as st

HEAD = """
import copy, itertools, statistics
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from sks_spec import score, sum_pos, sks
from sks_spec.pairwise import beats, support

def helper(items, bound):
    for item in items:
        if item > bound:
            return item
    return None

@dataclass(eq=False)
class Box:
    held: object

@cache
def size_of(box):
    return len(box.held)

@cache
def kind_of(number, other):
    return len(str(number))

def running(items):
    so_far = 0
    for item in items:
        so_far += item
        yield so_far

def draining(items, pool):
    for item in items:
        pool.discard(item)
        yield item

def unseen(items, pool):
    for item in items:
        if item not in pool:
            yield item

class Sheet:
    bonus = 1

    def __init__(self, names):
        self.names, self.__seen = list(names), 0

    def strike(self, name):
        self.__seen += 1
        if name in self.names and len(self.names) > 1:
            self.names.remove(name)

    @property
    def seen(self):
        return self.__seen

    def __len__(self):
        return len(self.names)

    def __iter__(self):
        return iter(self.names)

    def __getitem__(self, index):
        return self.names[index]

    def __lt__(self, other):
        return self.seen < other.seen

class Marked(Sheet):
    def __init__(self, names):
        super(Marked, self).__init__(names)
        self.bonus = len(self.names)

    def __repr__(self):
        return "%s, " % self.names[0] + "{:d}".format(self.seen)

@dataclass(order=True)
class Entry:
    points: int = 0
    notes: list = field(default_factory=list, compare=False)

def first_in(ballot, left):
    for name in ballot:
        if name in left:
            return name
    return ballot[-1]

BONUS = defaultdict(int, a=1)

def rule(e):
    C, n = e.candidates, e.voters
    x, y, flag, who, c, d = 0, score(e, C[0], 1), False, C[-1], C[0], C[1]
    S, T = set(C), {k for k in C if score(e, k, 1)}
    L, D, K = list(C), {k: score(e, k, 2) for k in C}, Counter()
    N, G, P = {k: [k] for k in C}, [[0, 1] for k in C], defaultdict(set)
    z, box, I = 1 / 3, Box(S), iter(C)
    O, Q, E, F = Sheet(C), Marked(C), {k: Entry() for k in C}, {}
    B, U = [list(ballot) for ballot in e.ballots], frozenset()

    @cache
    def points(name):
        return D.get(name, 0) + len(U)

"""
# Each kind has its leaves, and then its forms with holes. v is a vote, inside a loop over them.
GRAMMAR = {
    "num": (
        ["x", "y", "n", "0", "1", "2", "len(S)", "len(L)", "len(K)", "K[c]", "D.get(c, 0)", "score(e, c, 1)"],
        """<num> + <num>; <num> - <num>; 2 * <num>; len(<set>) * <num>; <num> // 2; <num> % 3; abs(<num>); -<num>
        min(<num>, <num>); max(<num>, <num>); <num> if <bool> else <num>; int(<bool>); D[<who>]; K[<who>]; len(<list>)
        score(e, <who>, 2); sum_pos(e, <who>, 2); support(e, <who>, <who>); sum(<num> for c in <many>)
        max((<num> for c in <many>), default=0); sum(v.weight for v in e.votes if <vote>); <list>.index(<who>)
        sum(v.position(<who>) for v in e.votes); sorted(v.position(<who>) for v in e.votes)[n // 2]; <list>.count(c)
        e.without(*<set> - {c}).weight_at(c, 1); helper(sorted(D.values()), <num>) or 0; len(set(D.values()))
        sum(K.values()); int(<num> / 2); n // len(<set>); min(b.index(<who>) for b in e.ballots)
        len(N[<who>]); G[C.index(<who>)][<num> % 2]; sum(map(sum, G)); len(P[<who>]); len(P); max(map(len, N.values()))
        max(running(<num> for c in <many>), default=0); sum(1 for c in unseen(<many>, S)); size_of(box)
        size_of(Box(frozenset(<set>))); kind_of(<few>, 0) + kind_of(<few>, 0); len({(<num>, f"{D.get(c)}") for c in C})
        len({Box(b) for b in e.ballots if b == C}); len({(n, <num>) for c in <many>})
        sum(any(w.ranking[0] == v.ranking[1] for w in e.votes) for v in e.votes)
        sum(1 for v in e.votes if all(w.position(c) >= v.position(c) for w in e.votes))
        max(sum(w.ranking == v.ranking for w in e.votes) for v in e.votes)
        <sheet>.seen; len(<sheet>); <sheet>.bonus; E[<who>].points; len(E[<who>].notes); F.get(<who>, 0)
        points(<who>); len(U)""",
    ),
    "sheet": (
        ["O", "Q"],
        "<sheet> if <bool> else <sheet>; copy.deepcopy(<sheet>); copy.copy(<sheet>); max(O, Q); Sheet(<list> or C)",
    ),
    "bool": (
        ["flag", "c in S", "beats(e, c, d)", "x > y", "c == who", "n % 2 == 0"],
        """<num> < <num>; <num> == <num>; <num> <= <num> < <num>; not <bool>; <bool> and <bool>; <bool> or <bool>
        <who> in <many>; <who> < <who>; <who> in K; <set> == <set>; <set> < <set>; <list> == <list>; <list> < <list>
        bool(<many>); any(<bool> for d in <many>); all(<vote> for v in e.votes); <num> / n >= 0.6; <num> > <num> / 3
        (<num>, <who>) < (<num>, <who>); Fraction(<num>, 3) + 1 > <num>; <set>.isdisjoint(<list>); <bool> != <bool>
        (<num> / len(T - S) if T - S else 0) >= 0.5; max((Fraction(1, len(L)) for d in S if L), default=0) * 2 > <num>
        (x / y if y > 0 else <num>) > 1; sum(Fraction(<num>, k) for k in (len(K), len(S)) if k) < <num>
        statistics.mean(D.values()) < <num>; helper([<num>, <num>], <num>) is None
        z == 1 / 3 + 1 + 1 + 1; z > 2; isinstance(<table>, <type>); max(None for v in e.votes if <vote>) is None
        <who> in N[<who>]; <who> in P[<who>]; G[0] == G[1]; N[c] < N[d]; any(c in row for row in N.values())
        <sheet> is <sheet>; <sheet> < <sheet>; <who> in <sheet>; E[c] == E[d]; E[<who>] <= E[<who>]; O in {<sheet>}
        all(any(w.prefers(v.ranking[-1], c) for w in e.votes) for v in e.votes)""",
    ),
    "few": (["1", "1.0", "True", "2"], "<few> if <bool> else <few>"),
    "table": (["BONUS", "P", "K", "D"], "<table>.copy()"),
    "type": (["dict", "defaultdict", "Counter"], "(<type>, list)"),
    "vote": (
        ["v.ranking[0] == c", "v.prefers(c, d)", "v.ranking[-1] in S"],
        "v.position(<who>) <= <num>; <vote> and <bool>; not <vote>; <vote> or <vote>; <who> in v.ranking[:2]",
    ),
    "who": (
        ["c", "d", "who", "C[0]"],
        """<list>[0]; <list>[-1]; <list>[<num> % 2]; min(<many>); max(<many>, key=lambda c: <num>)
        <who> if <bool> else <who>; next((c for c in <many> if <bool>), d); max(D, key=D.get); N[<who>][-1]
        next(I, c); <sheet>[0]; first_in(<list> or C, <set>); max(E, key=E.get)""",
    ),
    "set": (
        ["S", "T", "{c}", "set(L)"],
        """<set> | <set>; <set> & <set>; <set> - <set>; <set> ^ <set>; {c for c in <many> if <bool>}; {<who>, <who>}
        <set> or <set>; <set> if <bool> else <set>; set(sks(e).winners); {v.ranking[0] for v in e.votes if <vote>}
        <set>.union(<list>); set(K); P[<who>]; box.held; set(unseen(<many>, T))""",
    ),
    "list": (
        ["L", "list(C)", "list(D)"],
        """[c for c in <many> if <bool>]; sorted(<many>); sorted(<many>, key=lambda c: <num>, reverse=True)
        list(<many>)
        <list>[1:]; <list>[:<num>]; <list>[::-1]; <list> + <list>; [<who>, <who>]; <list> if <bool> else <list>
        [c for c, _ in K.most_common(2)]
        [c for i, c in enumerate(<list>) if i != <num>]
        list(filter(S.__contains__, C))
        [max(pair) for pair in zip(<list>, <list>)]; [c for c, d in itertools.combinations(<many>, 2) if <bool>]
        N[<who>]; [d for row in N.values() for d in row]; [c for c, row in zip(C, G) if row[0] < row[1]]
        list(<sheet>); copy.deepcopy(<list>); copy.deepcopy(N)[<who>]; list(D | F)""",
    ),
    "many": (["C", "S", "L"], "<set>; <list>; D; K; reversed(<list>)"),
    "source": (
        ["(k for k in C if k in S)", "unseen(C, S)", "draining(C, T)", "(S.add(k) or k for k in C)", "I", "set(C)"],
        "(k for k in <many> if <bool>); (C[len(S) % 2] for k in <many>); (T.add(k) or C[len(T) % 2] for k in <many>)",
    ),
}
SIMPLE = """x = <num>; y += <num>; x -= <num>; x = x + <num>; y = y - <num> + <num>; flag = <bool>
who = <who>; S = <set>; T = S; S -= <set>
T |= <set>; S.add(<who>); S.discard(<who>); T.remove(<who>); L = <list>; L.append(<who>); L.remove(<who>); L += <list>
L.append(L.pop(0)); L.append(L.pop() if flag else c); U |= <set>; U = U | {<who>}; str([<sheet>]); f"{<sheet>}"
who = L.pop(); who = S.pop(); L.insert(<num>, <who>); L.reverse(); L[0] = <who>; L.sort(key=lambda c: <num>)
D[<who>] = <num>; D[<who>] += <num>; D.pop(<who>, None); K[<who>] += 1; x, y = y, <num>; return <set>; return <list>
L.extend(c for c in C if <bool>); S.update(c for c in C if <bool>)
K.update(<many>); D = dict(D); who, *L = <list>; x += D.setdefault(<who>, 1)
z += 1; z += 0.5; N[<who>].append(<who>); N[<who>] = <list>; N[c], N[d] = N[d], N[c]; G[<num> % 2][0] += <num>
G[0] = G[1]; G = [G[0]] * len(C); G = [row[:] for row in G]; P[<who>].add(<who>); P[<who>] |= <set>; P[c] = S
I = <source>; L.extend(<source>); box = Box(<set>)
<sheet>.strike(<who>); O.bonus += <num>; O = <sheet>; O.names = <list>; E[<who>].points += <num>; E[c] = E[d]
E[<who>].notes.append(c); G = copy.deepcopy(G); N = copy.deepcopy(N); O, Q = copy.deepcopy((O, Q)); box.held = <set>
L[:] = <list>; L[1:] = <list>; del L[:1]; del P[c]; D |= F; F[<who>] = F.get(<who>, 0) + 1"""
TALLYING = """x += v.weight; y -= v.position(c); K[v.ranking[0]] += 1; D[c] = D.get(c, 0) + v.position(<who>)
flag = True; return C
T.add(v.ranking[1]); L.append(v.ranking[0]); x = <num>; who = v.ranking[0]; K[<who>] += len(S); T.discard(c)
S.add(v.ranking[0]); x += len(T); y += v.ranking[0] in T; z += 1; G[C.index(v.ranking[0])][0] += 1
P[v.ranking[0]].add(v.ranking[1]); N[v.ranking[-1]].append(c); x += len(P); y += len(K)
x += any(w.ranking[0] == v.ranking[-1] for w in e.votes); E[v.ranking[0]].points += 1; O.bonus += 1; U |= {c}
F[c] = F.get(c, 0) + 1; F[v.ranking[0]] = F.get(v.ranking[0], 0) + 1; x += len(Sheet(v.ranking))
K[first_in(v.ranking, S)] += 1; L.remove(c)"""
IN_A_PANEL = {
    "num": """B[0].index(<who>); len(B[-1]); sum(<marks>[:<num>]); <marks>[n // 2]; <marks>[-1]; sum(<marks>[1:-1])
        x * y; sum(b[0] == <who> for b in B if b); sum(i for i, b in enumerate(B) if b[:1] == [c]); len(set(e.ballots))
        sum(i * (k in S) for i, k in enumerate(<list>)); sum(k == j for k, j in zip(B[0], B[-1]))""",
    "who": """e.ballots[0][<num> % 3]; e.ballots[<num> % n][0]; max(K, key=K.get, default=c); next(iter(F), d)
        min(e.ballots[-1], key=lambda c: <num>); Counter(b[0] for b in e.ballots).most_common(1)[0][0]
        next((k for k in B[0] if k in <set>), c); first_in(B[-1] or C, <set>)""",
    "list": """B[0]; B[-1]; list(e.ballots[0]); [k for k in B[0] if k in S]; B[0][::-1]; list(F); list(K)
        list(list(zip(*e.ballots))[0]); sorted(B[-1], key=lambda c: <num>); [k for k, _ in K.most_common()]
        list({k: 0 for k in e.ballots[-1]}); B[<num> % n]""",
    "simple": """B[0].remove(<who>); B[-1].reverse(); B[0][0] = <who>; B[-1].append(<who>)
        who = B[0].pop(0); L = B[0]
        B = [[k for k in b if k != <who>] for b in B]; B = copy.deepcopy(B); B[0] = B[-1]
        B.sort(); del B[-1][-1]""",
}
"""Further forms, which compile only for a given number of voters."""
GRAMMAR["marks"] = (["sorted(v.position(c) for v in e.votes)"], "sorted((<num> for b in B), reverse=True)")
ITERABLES = ["<many>", "<list>", "<source>"]
ENDINGS = [
    "<set> or C",
    "<list>[:1] or C",
    "[C[(<num> + x) % len(C)]]",
    "[k for k, met in zip(C, (<bool>, <bool>, True)) if met]",
    "[C[(x + 2 * y + flag + len(S) + len(U) + sum(K.values())) % len(C)], who]",
    "[k for k in C if (k in S) + (k in T) + (k in L) + D.get(k, 1) + K[k] in (1, 3, 4)] or C",
    "[C[(x + y + len(T) + len(N[c]) + G[0][0] + 2 * G[1][0] + len(P[C[0]]) + (z > 3)) % len(C)]]",
]


def forms(text):
    return [form.strip() for form in text.replace("\n", ";").split(";")]


def filled(chance, form, depth):
    before, opened, rest = form, "", ""
    for kind in GRAMMAR:
        if f"<{kind}>" in before:
            before, opened, rest = before[: (at := before.index(f"<{kind}>"))], kind, form[at + len(kind) + 2 :]
    if not opened:
        return form
    leaves, compound = GRAMMAR[opened]
    choices = forms(compound) if depth and chance.random() < 0.45 else leaves
    if chance.in_a_panel and opened in IN_A_PANEL and depth and chance.random() < 0.25:
        choices = forms(IN_A_PANEL[opened])
    return f"{before}({filled(chance, chance.choice(choices), depth - 1)}){filled(chance, rest, depth)}"


def block(chance, depth, *, in_loop=False, per_voter=False):
    lines = []
    for _ in range(chance.randint(1, 3 if depth else 2)):
        kind = chance.choice(
            ["simple", "simple", "if", "for", "votes", *["while"] * (not in_loop)] if depth else ["simple"]
        )
        if kind == "simple" or (per_voter and kind == "while"):
            choices = forms(TALLYING if per_voter else SIMPLE) + ["break", "continue"] * in_loop
            choices = forms(IN_A_PANEL["simple"]) if chance.in_a_panel and chance.random() < 0.2 else choices
            lines.append(filled(chance, chance.choice(choices), 2))
            lines += ["break"] * (in_loop and chance.random() < 0.15)
            continue
        heading = {
            "if": "if <vote>:" if per_voter else "if <bool>:",
            "for": f"for {chance.choice('cd')} in {'v.ranking' if per_voter else chance.choice(ITERABLES)}:",
            "votes": f"for {chance.choice('vw') if per_voter else 'v'} in e.votes:",
            "while": "while len(L) > 1 and <bool>:",
        }[kind]
        inner = {"in_loop": in_loop or kind != "if", "per_voter": per_voter or kind == "votes"}
        body = block(chance, depth - 1, **inner)
        if heading.startswith("for w"):
            body = [f"if w.ranking[0] != v.ranking[{chance.choice('01')}]:", "    continue", *body]
        if kind == "while":
            body = ["assert (fuel := fuel - 1) > 0", "L = L[1:]", *body]
        lines += ["fuel = 9"] * (kind == "while") + [filled(chance, heading, 2), *(f"    {line}" for line in body)]
        if chance.random() < 0.25:
            lines += ["else:", *(f"    {line}" for line in block(chance, 0, in_loop=in_loop, per_voter=per_voter))]
    return lines


def program(seed, in_a_panel=False):
    chance = Random(seed)
    chance.in_a_panel = in_a_panel
    lines = [*block(chance, chance.randint(0, 2)), f"return {filled(chance, chance.choice(ENDINGS), 2)}"]
    return HEAD + "".join(f"    {line}\n" for line in lines)


def programs(in_a_panel=False):
    """Hypothesis draws only the seed: its own choices favour programs in which little affects the winners."""
    return st.integers(0, 2**64).map(lambda seed: program(seed, in_a_panel))
