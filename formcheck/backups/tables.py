"""Tables as lines of JSON, one row a line.

Django's dumpdata is not used: it cuts times to milliseconds, which would break the history's
hashes, and it reads only today's models, which would leave older backups unreadable.
"""

import base64
import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time
from itertools import islice
from typing import IO

from django.core.management.color import no_style
from django.db import connection
from django.db.migrations.state import ProjectState
from django.db.models import Model

# Sessions would let a backup's reader in, and finished jobs are only a log.
LEFT_OUT = {"django_session", "django_q_task"}
BATCH_ROWS = 500


def tables_of(state: ProjectState) -> dict[str, type[Model]]:
    models = state.apps.get_models(include_auto_created=True)
    tables = {model._meta.db_table: model for model in models if not model._meta.proxy}
    return {name: model for name, model in tables.items() if name not in LEFT_OUT}


@contextmanager
def snapshot() -> Iterator[None]:
    """Reads see one moment and block no writer. `atomic` would take SQLite's write lock."""
    level = "DEFERRED" if connection.vendor == "sqlite" else "ISOLATION LEVEL REPEATABLE READ"
    with connection.cursor() as cursor:
        cursor.execute(f"BEGIN {level}")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def write_table(model: type[Model], target: IO[bytes]) -> int:
    """The first line names the columns. Returns the number of rows."""
    names = [field.attname for field in model._meta.fields]
    target.write(json.dumps(names).encode() + b"\n")
    count = 0
    for row in model._base_manager.order_by("pk").values_list(*names).iterator(BATCH_ROWS):
        target.write(json.dumps(row, default=as_text).encode() + b"\n")
        count += 1
    return count


def as_text(value: object) -> str:
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return str(value)


def read_table(model: type[Model], source: IO[bytes]) -> None:
    """Inserts with SQL, since saving a model would stamp its automatic times anew."""
    by_name = {field.attname: field for field in model._meta.fields}
    fields = [by_name[name] for name in json.loads(source.readline())]
    quote = connection.ops.quote_name
    columns = ", ".join(quote(str(field.column)) for field in fields)
    slots = ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({slots})"
    rows = (
        [
            field.get_db_prep_save(field.to_python(value), connection)
            for field, value in zip(fields, json.loads(line), strict=True)
        ]
        for line in source
    )
    with connection.cursor() as cursor:
        while batch := list(islice(rows, BATCH_ROWS)):
            cursor.executemany(insert, batch)
        for statement in connection.ops.sequence_reset_sql(no_style(), [model]):
            cursor.execute(statement)
