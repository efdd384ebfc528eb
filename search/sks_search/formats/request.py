"""What a reader is asked, and what it answers."""

from dataclasses import dataclass

from sks_spec import Election


@dataclass(frozen=True)
class ReadOptions:
    """`ignore` and `judges` name a sheet's columns; `pick` is which election of a JSON file, from 1."""

    judges_in_rows: bool = False
    only_complete: bool = False
    encoding: str | None = None
    format: str | None = None
    ignore: tuple[str, ...] = ()
    judges: tuple[str, ...] = ()
    sheet: str | None = None
    pick: int | None = None


@dataclass(frozen=True)
class Loaded:
    """`left_out` counts the voters whom `only_complete` dropped. `notes` are for the user to see."""

    election: Election
    left_out: int = 0
    notes: tuple[str, ...] = ()

    def noting(self, *notes: str) -> "Loaded":
        return Loaded(self.election, self.left_out, (*notes, *self.notes))
