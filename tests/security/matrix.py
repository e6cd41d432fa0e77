"""Reads routes.txt, and says how each kind of user should be answered."""

import re
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from django.urls import URLResolver, get_resolver

# `wrong_door` holds every power, but brings a cookie to the API, or a token to a page.
STRANGERS = {"signed_out", "deactivated", "wrong_door"}
REVIEWERS = {"engineer", "supervisor"}
ON_THE_SUBMITTAL = {"contractor", "inspector", "viewer", *REVIEWERS}
ON_THE_PROJECT = {"other_firm", *ON_THE_SUBMITTAL}
USERS = {"other_project", "administrator", *ON_THE_PROJECT}
AUDIENCES = {
    "anyone": STRANGERS | USERS,
    "users": USERS,
    "nobody": set(),
    "firms": {"contractor", "other_firm"},
    "parties": {"contractor", *REVIEWERS},
    "site": {"contractor", "inspector", *REVIEWERS},
    "reviewers": REVIEWERS,
    "inspectors": {"inspector", *REVIEWERS},
    "any_reviewers": {"other_project", *REVIEWERS},
    "librarians": {"supervisor", "administrator"},
    **{name: {name} for name in USERS},
}


@dataclass(frozen=True)
class Row:
    route: str
    takes: tuple[str, ...]
    reads: str
    writes: str


def rows():
    for line in Path(__file__).with_name("routes.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            *routes, takes, reads, writes = line.split()
            choices = [each.split("|") for each in re.findall(r"[^,-]+", takes)]
            for route, taken in product(routes, product(*choices)):
                yield Row(route, taken, reads, writes)


def views(patterns=None, namespace=""):
    """Each route's name and view. A route with no name shows as its pattern."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(each, URLResolver):
            inner = f"{namespace}{each.namespace}:" if each.namespace else namespace
            yield from views(each.url_patterns, inner)
        else:
            yield namespace + (each.name or str(each.pattern)), each.callback


def methods_of(view):
    """An API view says which methods it takes. A page may take either of a browser's."""
    if not hasattr(view, "cls"):
        return ["get", "post"]
    offered = getattr(view, "actions", None) or dir(view.cls)
    methods = ("get", "post", "put", "patch", "delete")
    return [each for each in methods if each in offered and each in view.cls.http_method_names]
