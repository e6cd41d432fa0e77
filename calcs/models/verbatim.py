import json

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper


class VerbatimJSONField(models.JSONField):
    """JSON kept as text, since PostgreSQL's jsonb reorders keys and rewrites numbers."""

    def get_internal_type(self) -> str:
        return "TextField"

    def get_db_prep_value(
        self, value: object, connection: BaseDatabaseWrapper, prepared: bool = False
    ) -> str:
        # YAML reads an unquoted date as a date, which is kept as the text that it was.
        return json.dumps(value, separators=(",", ":"), default=str)
