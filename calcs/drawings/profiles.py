"""Outlines of steel shapes and girders, in inches from the center of the top, with y upward."""

from math import cos, sin, tau

from calcs.drawings.sheet import Point

Outline = list[Point]
ROUND = ("Round HSS", "Pipe")


def corners(x0: float, y0: float, x1: float, y1: float) -> Outline:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def mirrored(right: Outline) -> Outline:
    """A whole outline, from its right half."""
    return right + [(-x, y) for x, y in reversed(right)]


def ring(center: Point, radius: float) -> Outline:
    x, y = center
    return [(x + radius * cos(tau * i / 36), y + radius * sin(tau * i / 36)) for i in range(36)]


def i_shape(width: float, depth: float, flange: float, web: float) -> Outline:
    b, t, low = width / 2, web / 2, flange - depth
    return mirrored([(b, 0), (b, -flange), (t, -flange), (t, low), (b, low), (b, -depth)])


def prestressed_beam(width: float, depth: float) -> Outline:
    b, t = width / 2, width / 6
    levels = [(b, 0), (b, 0.08), (t, 0.16), (t, 0.74), (b, 0.87), (b, 1)]
    return mirrored([(x, -depth * share) for x, share in levels])


def steel_shape(
    family: str, width: float, depth: float, flange: float, web: float
) -> list[Outline]:
    """A tube's second outline is its hole. A channel or an angle has its back to the left."""
    b, back, low = width / 2, web - width / 2, flange - depth
    if family in ROUND:
        center = (0, -depth / 2)
        return [ring(center, b), ring(center, b - web)[::-1]]
    if family == "HSS":
        return [corners(-b, 0, b, -depth), corners(back, -flange, -back, low)[::-1]]
    foot = [(back, low), (b, low), (b, -depth), (-b, -depth), (-b, 0)]
    if family == "L":
        return [[(back, 0), *foot]]
    if family in ("C", "MC"):
        return [[(b, 0), (b, -flange), (back, -flange), *foot]]
    return [i_shape(width, depth, flange, web)]
