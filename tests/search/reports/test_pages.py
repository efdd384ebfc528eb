import shutil
import subprocess
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import sync_playwright

from sks_search import check, check_election, load_rule, prove
from sks_search.certificates.certificate import Certificate
from sks_search.render import latex, markdown
from sks_search.render.frontier_svg import state
from sks_search.reports.gathering import Report
from sks_search.reports.html import html_page
from sks_search.sizes import Size
from sks_spec import Election

NAMES = ["<script>alert(1)</script>", r"[\end{table} & 100% $x_#^~", "*a* | `b` [c](d)"]


@pytest.fixture(scope="module")
def hostile(workers):
    a, b, c = NAMES
    return check_election("resoluteness", Election.of([a, b, c], [b, c, a], [c, a, b]), jobs=workers)


@pytest.fixture(scope="module")
def page():
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()


@pytest.mark.slow
@pytest.mark.parametrize("width", [360, 1280])
def test_the_page_fits_and_marks_what_changed(page, root, width):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.set_viewport_size({"width": width, "height": 800})
    page.goto((root / "reports" / "index.html").as_uri())
    page.click("#axioms a[href='#participation-1']")
    page.click("#participation-1 summary")
    assert "stays away" in page.locator("#participation-1 .changed").first.inner_text()
    assert page.locator("#participation-1 .deciding").first.is_visible()
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert len(requested) == 1


def test_names_stay_text_in_html(page, hostile):
    page.set_content(html_page(Report((replace(load_rule("sks"), name=NAMES[0]),), ((hostile,),))))
    assert (page.locator("script").count(), all(name in page.text_content("section") for name in NAMES)) == (0, True)


def test_names_stay_text_in_markdown():
    for name in (*NAMES, "# x", "1. x", "_x_"):
        (tokens,) = (token.children for token in MarkdownIt().parse(markdown.escape(name)) if token.children)
        assert [(token.type, token.content) for token in tokens] == [("text", name)]


def test_names_stay_text_in_smt_lib(workers):
    rule = replace(load_rule("sks-file"), name="x\n(assert false)\r", built_in=False)
    for text in Certificate.of(prove("majority", rule, jobs=workers)).files().values():
        assert all(line.startswith(";") for line in text.splitlines() if "(assert false)" in line)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_the_latex_tables_compile(root, tmp_path, hostile):
    body = (root / "reports" / "axioms.tex").read_text() + latex.witness_table(
        [(hostile.election, set(NAMES), NAMES[1])], NAMES[1]
    )
    (tmp_path / "t.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{body}\end{{document}}"
    )
    assert (
        subprocess.run(["pdflatex", "-halt-on-error", "t.tex"], cwd=tmp_path, stdin=subprocess.DEVNULL).returncode == 0
    )


def test_a_size_above_the_frontier_is_not_drawn_as_violated(workers):
    result = check("reversal-symmetry", jobs=workers)
    sizes = [(2, 9), (3, 2), (4, 2), (7, 1)]
    assert [state(result, Size(*size)) for size in sizes] == ["safe", "minimal", "not searched", "not searched"]
