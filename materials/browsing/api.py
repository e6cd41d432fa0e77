from typing import Any

from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, DictField, FloatField, Serializer

from materials.browsing.search import narrowed, search, tables
from materials.browsing.table import Table

QUERY = OpenApiParameter("q", str, description="A name as people type it, such as `DF#2` or `W14`.")
NO_TABLE = OpenApiResponse({"type": "object"}, "There is no such table.")


class CatalogColumnSerializer(Serializer[Any]):
    key = CharField()
    name = CharField()
    unit = CharField()


class CatalogRowSerializer(Serializer[Any]):
    name = CharField()
    detail = CharField()
    values = DictField(child=FloatField(allow_null=True), help_text="By the column's key.")
    source = CharField()  # type: ignore[assignment]
    confirmed = BooleanField()


class CatalogTableSerializer(Serializer[Any]):
    key = CharField()
    title = CharField()
    note = CharField()
    columns = CatalogColumnSerializer(many=True)
    rows = CatalogRowSerializer(many=True)


@extend_schema(
    operation_id="search_catalog", parameters=[QUERY], responses=CatalogTableSerializer(many=True)
)
@api_view(["GET"])
def catalog(request: Request) -> Response:
    """Every table of the catalog or, with `q`, the rows that match."""
    return Response([_as_json(each) for each in search(request.query_params.get("q", ""))])


@extend_schema(
    operation_id="get_catalog_table",
    parameters=[QUERY],
    responses={200: CatalogTableSerializer, 404: NO_TABLE},
)
@api_view(["GET"])
def table(request: Request, key: str) -> Response:
    """One table, each row with its source."""
    if key not in tables():
        raise Http404
    return Response(_as_json(narrowed(tables()[key], request.query_params.get("q", ""))))


def _as_json(table: Table) -> dict[str, object]:
    keys = [column.key for column in table.columns]
    return {
        "key": table.key,
        "title": table.title,
        "note": table.note,
        "columns": [{"key": c.key, "name": c.label, "unit": c.unit} for c in table.columns],
        "rows": [
            {
                "name": row.name,
                "detail": row.detail,
                "values": dict(zip(keys, row.figures, strict=True)),
                "source": row.source,
                "confirmed": row.confirmed,
            }
            for row in table.rows
        ],
    }
