"""A design as found in a file, before it is checked."""

from dataclasses import dataclass, field

from calcs.files.problems import NOWHERE, Place, Problem

Document = dict[str, object]


@dataclass
class FoundDesign:
    """`places` maps a path, such as `members.1.spacing`, to its cell or line, filled or not."""

    document: Document
    places: dict[str, Place] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def place_of(self, path: str) -> Place:
        while path and path not in self.places:
            path = path.rpartition(".")[0]
        return self.places.get(path, NOWHERE)


@dataclass
class Reading:
    """`notices` tell what was left out or assumed. They stop nothing."""

    designs: list[FoundDesign]
    notices: list[Problem] = field(default_factory=list)
