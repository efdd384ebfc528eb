"""Reading and writing users' files: the one place that decodes text, and the one that writes it."""

import codecs
import os
import secrets
import shutil
import sys
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from sks_spec import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1) if path.stat().st_size <= limit else None
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}") from None
    if data is None or len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit:,} bytes")
    return data


def read_standard_input(limit: int) -> bytes:
    if sys.stdin is None or sys.stdin.isatty():
        raise InputError("standard input: nothing is piped in; pipe an election, or name a file")
    data = sys.stdin.buffer.read(limit + 1)
    if len(data) > limit:
        raise InputError(f"standard input: it is larger than the limit of {limit:,} bytes")
    return data


def needs_code_page(data: bytes) -> bool:
    """Whether `decode`, given no encoding, has to fall back on Windows-1252."""
    if data.isascii() or b"\0" in data[:200] or data.startswith(tuple(mark for mark, _ in _MARKS)):
        return False
    try:
        data.decode()
    except UnicodeError:
        return True
    return False


def decode(data: bytes, source: str, encoding: str | None = None) -> str:
    """Text with "\\n" for every line end. Without a byte-order mark or `encoding`, it is UTF-8, UTF-16 if
    it has the zero bytes of that, or else Windows-1252."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if not (marked or encoding) and b"\0" in data[:200]:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    chosen = marked or encoding
    for name in [chosen] if chosen else ["utf-8", "cp1252"]:
        try:
            text = data.decode(name).lstrip("\ufeff")
            return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        except LookupError:
            raise InputError(f"unknown encoding {name!r}; try utf-8, cp1250 or cp1251") from None
        except UnicodeError:
            continue
    raise InputError(f"{source}: this is not text in {chosen or 'UTF-8 or Windows-1252'}; save it as UTF-8")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def write_text(path: Path, content: str) -> None:
    """Write the whole file or, if anything goes wrong, leave the old one as it was."""
    write_all({path: content})


def write_all(contents: Mapping[Path, str | None]) -> None:
    """Write all these files and delete those with None or, if anything goes wrong, leave them all as they were."""
    targets = {path: Path(os.path.realpath(path)) for path in contents}
    with ExitStack() as cleaning, ExitStack() as undoing:
        try:
            drafts = {}
            for path, content in contents.items():
                if content is not None:
                    drafts[path] = _draft(path, targets[path], content, undoing)
            for path, target in targets.items():
                if target.exists() and len(targets) > 1:
                    cleaning.callback(_quietly, (old := _beside(target)).unlink)
                    shutil.copy2(target, old)
                    undoing.callback(_quietly, old.replace, target)
                elif not target.exists():
                    undoing.callback(_quietly, target.unlink)
                if path in drafts:
                    drafts[path].replace(target)
                else:
                    target.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"{path}: cannot write it: {error.strerror}") from None
        undoing.pop_all()


def _draft(path: Path, target: Path, content: str, undoing: ExitStack) -> Path:
    if target.exists() and not target.is_file():
        raise InputError(f"{path}: cannot write it: it is {'a folder' if target.is_dir() else 'not a regular file'}")
    for folder in reversed([folder for folder in target.parents if not folder.exists()]):
        folder.mkdir(exist_ok=True)
        undoing.callback(_quietly, folder.rmdir)
    undoing.callback(_quietly, (draft := _beside(target)).unlink)
    with draft.open("w", encoding="utf-8", newline="\n") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    return draft


def _beside(target: Path) -> Path:
    return target.parent / f".{target.name}.{secrets.token_hex(4)}.tmp"


def _quietly(action: Callable[..., object], *arguments: object) -> None:
    with suppress(OSError):
        action(*arguments)
