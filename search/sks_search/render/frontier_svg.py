"""A frontier as a picture: a grid of candidates by voters."""

from collections.abc import Mapping
from html import escape

from sks_search.sizes import Size, at_most
from sks_search.verdicts.results import Holds, Result, counterexamples

CELL, LEFT, TOP, CANDIDATES, VOTERS = 26, 44, 38, 7, 10

_LOOKS = {  # fill, ink and sign; the signs keep the picture readable without colour
    "safe": ("#d3ecd9", "#14532d", "✓"),
    "minimal": ("#b42318", "#ffffff", "★"),
    "violated": ("#f6b8b0", "#7a1710", "✗"),
    "not searched": ("#ececec", "#555555", "·"),
}


def state(result: Result, size: Size) -> str:
    """Violations are not monotone in size, so a size above a minimal one is not known to be violated."""
    found = counterexamples(result)
    for witness in found:
        if witness.size == size:
            return "minimal" if witness.minimal else "violated"
    m, n = size
    still_open = not isinstance(result, Holds) and any(
        (band.candidates == m or (band.and_more_candidates and band.candidates < m))
        and band.low <= n
        and at_most(n, band.high)
        for band in result.open_sizes
    )
    above = any(witness.size.candidates <= m and witness.size.voters <= n for witness in found)
    in_scope = at_most(m, result.scope.candidates) and at_most(n, result.scope.voters)
    return "safe" if in_scope and not above and not still_open else "not searched"


def frontier_svg(result: Result, beyond: Mapping[Size, bool]) -> str:
    """`beyond` says, for some sizes above the frontier, whether they have a witness."""
    width, bottom = LEFT + VOTERS * CELL + 8, TOP + (CANDIDATES - 1) * CELL
    parts = [
        f"<title>{escape(result.question.rule.name)}: {result.question.name}, by size</title>",
        f'<rect width="{width}" height="{bottom + 30}" fill="#ffffff"/>',
        f'<text x="{LEFT + VOTERS * CELL // 2}" y="13">voters</text>',
        f'<text transform="translate(14 {(TOP + bottom) // 2}) rotate(-90)">candidates</text>',
        *(f'<text x="{LEFT + n * CELL - CELL // 2}" y="{TOP - 6}">{n}</text>' for n in range(1, VOTERS + 1)),
    ]
    for m in range(2, CANDIDATES + 1):
        y = TOP + (m - 2) * CELL
        parts.append(f'<text x="{LEFT - 12}" y="{y + 17}">{m}</text>')
        for n in range(1, VOTERS + 1):
            kind = {True: "violated", False: "safe", None: state(result, Size(m, n))}[beyond.get(Size(m, n))]
            parts.append(_square(kind, LEFT + (n - 1) * CELL, y, CELL - 2, f"({m},{n}): {kind}"))
    for kind, x in zip(_LOOKS, (4, 58, 134, 212), strict=True):
        parts += [
            _square(kind, x, bottom + 8, 16, kind),
            f'<text x="{x + 19}" y="{bottom + 20}" text-anchor="start">{kind}</text>',
        ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" viewBox="0 0 {width} {bottom + 30}" '
        f'font-family="sans-serif" font-size="11" text-anchor="middle">\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _square(kind: str, x: int, y: int, side: int, title: str) -> str:
    fill, ink, sign = _LOOKS[kind]
    return (
        f'<g><title>{title}</title><rect x="{x}" y="{y}" width="{side}" height="{side}" fill="{fill}"/>'
        f'<text x="{x + side // 2}" y="{y + side // 2 + 4}" fill="{ink}">{sign}</text></g>'
    )
