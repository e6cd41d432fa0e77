from dataclasses import dataclass


@dataclass(frozen=True)
class Column:
    key: str
    label: str
    unit: str = ""


@dataclass(frozen=True)
class Row:
    """`name` is as a design takes it, and `detail` parts the rows that share one."""

    name: str
    figures: tuple[float | None, ...]
    source: str
    detail: str = ""
    confirmed: bool = True


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    note: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]

    @property
    def sample(self) -> list[str]:
        """The first, middle and last names."""
        names = list(dict.fromkeys(row.name for row in self.rows))
        return list(dict.fromkeys((names[0], names[len(names) // 2], names[-1])))
