import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_examples_run_and_its_links_lead_somewhere(page, sks, tmp_path):
    text = page.read_text()
    if (ROOT / "examples").is_dir():
        shutil.copytree(ROOT / "examples", tmp_path / "examples")
    assert [link for link in re.findall(r"\]\(([^)#]+)", text) if not (page.parent / link).exists()] == []
    path = os.pathsep.join(["examples", *filter(None, [os.environ.get("PYTHONPATH")])])
    for block in re.findall(r"```python\n(.*?)```", text, re.S):
        subprocess.run([sys.executable, "-c", block], cwd=tmp_path, env=os.environ | {"PYTHONPATH": path}, check=True)
    for block in re.findall(r"```console\n(.*?)```", text, re.S):
        for command, *shown in (example.splitlines() for example in re.split(r"^\$ ", block, flags=re.M)[1:]):
            done = sks(*shlex.split(command)[1:], cwd=tmp_path)
            assert done.returncode in ((3,) if " is unknown " in "".join(shown[:1]) else (0, 1)), done.stderr
            printed = iter(done.stdout.splitlines())
            for line in (line for line in shown if line != "..."):
                assert any(other.startswith(line) for other in printed), f"{command}: {line}\n{done.stdout}"
