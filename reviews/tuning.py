"""Indexes for the register that PostgreSQL has and SQLite cannot, so no migration holds them."""

import logging

from django.db import DatabaseError, connections, transaction

from reviews.models import RegisterEntry

log = logging.getLogger(__name__)
INDEXES = {
    "register_by_due_down": "(audience, due DESC NULLS LAST, id DESC)",
    "register_by_ratio_down": "(audience, ratio DESC NULLS LAST, id DESC)",
    "register_by_words": "USING gin (words gin_trgm_ops) WITH (fastupdate = off)",
}


def add_register_indexes(using: str) -> None:
    """Without the pg_trgm extension, search gives the same answers more slowly."""
    connection = connections[using]
    if connection.vendor != "postgresql":
        return
    table = RegisterEntry._meta.db_table
    with connection.cursor() as cursor:
        present = connection.introspection.get_constraints(cursor, table)
        for name in INDEXES.keys() - present.keys():
            try:
                with transaction.atomic(using):
                    if "trgm" in INDEXES[name]:
                        cursor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
                    cursor.execute(f"CREATE INDEX {name} ON {table} {INDEXES[name]}")
            except DatabaseError as error:
                log.warning("The register will be slower without the index %s: %s", name, error)
