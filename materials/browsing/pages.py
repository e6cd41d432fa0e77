from dataclasses import dataclass

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from materials.browsing.search import has_words, narrowed, search, suggestions, tables
from materials.browsing.table import Row, Table
from materials.catalog.reading import LONGEST_NAME
from materials.models import ApprovedProduct

PAGE_ROWS = 100
ROWS_IN_A_SEARCH = 12


@dataclass(frozen=True)
class Excerpt:
    """Some of a table's rows, set for a page with their sources as numbered notes."""

    table: Table
    rows: tuple[Row, ...]

    @property
    def sources(self) -> list[str]:
        return list(dict.fromkeys(row.source for row in self.rows))

    @property
    def lines(self) -> list[tuple[Row, list[str], int]]:
        sources = self.sources
        columns = [_aligned(column) for column in zip(*(r.figures for r in self.rows), strict=True)]
        return [
            (row, [column[index] for column in columns], sources.index(row.source) + 1)
            for index, row in enumerate(self.rows)
        ]


def _aligned(figures: tuple[float | None, ...]) -> list[str]:
    """Blanks of a digit's width line up the decimal points, and add no digit to the source's."""
    parts = [("–", "", "") if each is None else f"{each:,.10g}".partition(".") for each in figures]
    most = max(len(decimals) for _, _, decimals in parts)
    gap = "\N{PUNCTUATION SPACE}" if most else ""
    return [
        whole + (point or gap) + decimals.ljust(most, "\N{FIGURE SPACE}")
        for whole, point, decimals in parts
    ]


def query_of(request: HttpRequest) -> str:
    return request.GET.get("q", "").strip()[:LONGEST_NAME]


def products_matching(text: str) -> list[ApprovedProduct]:
    return [
        product
        for product in ApprovedProduct.objects.in_force()
        if has_words(f"{product} {product.maker} {product.get_kind_display()}", text)
    ]


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    if not (query := query_of(request)):
        context = {"tables": tables().values(), "products": products_matching("")}
        return render(request, "catalog/index.html", context)
    excerpts = [Excerpt(table, table.rows[:ROWS_IN_A_SEARCH]) for table in search(query)]
    products = products_matching(query)
    nearest = () if excerpts or products else suggestions(query)
    found = {"query": query, "excerpts": excerpts, "products": products, "nearest": nearest}
    return render(request, "catalog/found.html", found)


@require_safe
def table(request: HttpRequest, key: str) -> HttpResponse:
    if key not in tables():
        raise Http404
    query = query_of(request)
    matches = narrowed(tables()[key], query)
    page = Paginator(matches.rows, PAGE_ROWS).get_page(request.GET.get("page"))
    context = {"query": query, "excerpt": Excerpt(matches, tuple(page)), "page": page}
    return render(request, "catalog/table.html", context)


@require_safe
def products(request: HttpRequest) -> HttpResponse:
    query = query_of(request)
    context = {"query": query, "products": products_matching(query)}
    return render(request, "catalog/products.html", context)
