"""Triggers by which the database itself refuses to change history or a frozen revision.

They are made from the models after each migration, since SQLite drops a table's triggers when it
rebuilds the table. The database's owner can drop them; the hash chain shows what follows.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Model

from calcs.models import Design, Member
from reviews import models
from reviews.domain.actions import TRANSITIONS
from reviews.models import State

PREFIX = "formcheck_guard_"
ALWAYS = "1 = 1"
APPEND_ONLY: tuple[type[Model], ...] = (
    models.Event,
    models.Decision,
    models.Disposition,
    models.ChecklistAnswer,
    models.OutsideAcceptance,
    models.Comment,
    models.Evidence,
    models.Evidence.photos.through,
    models.Certification,
    models.Inspection,
    models.Inspection.photos.through,
    models.Countersignature,
    models.DroppedCondition,
    models.Acknowledgment,
)
NEVER_REMOVED: tuple[type[Model], ...] = (
    *APPEND_ONLY,
    models.Revision,
    models.Review,
    models.Condition,
    models.PourClosure,
    models.Pour,
    models.Release,
    models.SealedRecord,
)


@dataclass(frozen=True)
class Guard:
    """Refuses `operation` on a row of `model` when the SQL condition `when` holds."""

    model: type[Model]
    operation: str
    when: str = ALWAYS

    @property
    def table(self) -> str:
        return self.model._meta.db_table

    @property
    def name(self) -> str:
        """Changes with the rule, so that an upgrade replaces exactly the triggers that differ."""
        rule = f"{self.table} {self.operation} {self.when}"
        return PREFIX + hashlib.sha256(rule.encode()).hexdigest()[:16]


def install_guards(using: str = DEFAULT_DB_ALIAS) -> None:
    connection = connections[using]
    guards = list(_guards())
    if connection.vendor == "sqlite":
        guards = [each for each in guards if each.operation != "TRUNCATE"]
        guards += _against_replace({each.model for each in guards})
    _keep_only(connection, guards)


def remove_guards(using: str = DEFAULT_DB_ALIAS) -> None:
    _keep_only(connections[using], [])


@contextmanager
def guards_lifted(using: str = DEFAULT_DB_ALIAS) -> Iterator[None]:
    """For emptying or restoring a whole database. If that fails, the guards were never gone."""
    with transaction.atomic(using):
        remove_guards(using)
        yield
        install_guards(using)


def _guards() -> Iterator[Guard]:
    for model in APPEND_ONLY:
        yield Guard(model, "UPDATE")
    for model in NEVER_REMOVED:
        yield Guard(model, "DELETE")
        yield Guard(model, "TRUNCATE")
    yield Guard(models.StoredFile, "UPDATE")
    yield Guard(models.SealedRecord, "UPDATE", "OLD.state = 'ready'")
    yield Guard(models.Revision, "UPDATE", _frozen_revision())
    yield _written_once(models.Review, "sent_back_at", "sent_back_reason")
    yield _written_once(models.Release, "suspended_at", "suspended_reason", "voids_papers")
    closing = ("closed_at", "closed_by_id", "closed_by_name", "closing_note")
    added = ("added_max_rate", "added_min_temperature", "added_mix")
    for model in (models.Condition, models.PourClosure):
        stays_closed = "OLD.closed_at IS NOT NULL AND NEW.closed_at IS NOT NULL"
        closed_anew = f"{stays_closed} AND ({_any_changed(model, but=added)})"
        reworded = _any_changed(model, but=(*closing, *added))
        yield Guard(model, "UPDATE", f"({closed_anew}) OR {reworded}")
    ended = "OLD.placed_at IS NOT NULL OR OLD.canceled_at IS NOT NULL"
    planned = ("name", "date", "placed_at", "canceled_at", "canceled_reason")
    yield Guard(models.Pour, "UPDATE", f"{ended} OR {_any_changed(models.Pour, but=planned)}")
    decided = f"EXISTS (SELECT 1 FROM {models.Decision._meta.db_table} WHERE review_id = {{}})"
    yield Guard(models.Review, "UPDATE", decided.format("OLD.id"))
    for model in (
        models.Condition,
        models.DroppedCondition,
        models.Disposition,
        models.ChecklistAnswer,
    ):
        yield Guard(model, "INSERT", decided.format("NEW.review_id"))
    yield Guard(Design, "UPDATE", "OLD.frozen")
    yield Guard(Design, "DELETE", "OLD.frozen")
    yield from _fixed_with(Member, "design_id", Design, "frozen")
    for model in (models.RevisionDesign, models.Attachment):
        yield from _fixed_with(model, "revision_id", models.Revision, "state <> 'draft'")


def _against_replace(guarded: set[type[Model]]) -> Iterator[Guard]:
    """SQLite's INSERT OR REPLACE removes the old row without running its DELETE trigger."""
    for model in guarded:
        table, key = model._meta.db_table, model._meta.pk.column
        yield Guard(model, "INSERT", f"EXISTS (SELECT 1 FROM {table} WHERE {key} = NEW.{key})")


def _frozen_revision() -> str:
    """Past the draft, a revision's state moves only as the table of transitions allows."""
    moves = " OR ".join(
        f"(OLD.state = '{source}' AND NEW.state = '{target}')"
        for transition in TRANSITIONS.values()
        for source in transition.sources
        for target in transition.targets
        if target != State.DRAFT
    )
    changed = _any_changed(models.Revision, but=("state", "since", "due"))
    return f"(OLD.state <> 'draft' AND ({changed})) OR NOT (OLD.state = NEW.state OR {moves})"


def _written_once(model: type[Model], moment: str, *others: str) -> Guard:
    """Only these columns can be filled in, and only while `moment` is empty."""
    changed = _any_changed(model, but=(moment, *others))
    return Guard(model, "UPDATE", f"OLD.{moment} IS NOT NULL OR {changed}")


def _fixed_with(model: type[Model], key: str, parent: type[Model], frozen: str) -> Iterator[Guard]:
    for operation, ids in (
        ("INSERT", "NEW.{0}"),
        ("UPDATE", "OLD.{0}, NEW.{0}"),
        ("DELETE", "OLD.{0}"),
    ):
        rows = f"SELECT 1 FROM {parent._meta.db_table} WHERE id IN ({ids.format(key)})"
        yield Guard(model, operation, f"EXISTS ({rows} AND {frozen})")
    yield Guard(model, "TRUNCATE")


def _any_changed(model: type[Model], but: tuple[str, ...]) -> str:
    columns = [field.column for field in model._meta.fields if field.column not in but]
    return " OR ".join(f'OLD."{column}" IS DISTINCT FROM NEW."{column}"' for column in columns)


def _keep_only(connection: BaseDatabaseWrapper, guards: list[Guard]) -> None:
    sqlite = connection.vendor == "sqlite"
    wanted = {each.name: each for each in guards}
    listing = (
        "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        if sqlite
        else "SELECT tgname FROM pg_trigger WHERE pg_table_is_visible(tgrelid)"
    )
    with transaction.atomic(connection.alias), connection.cursor() as cursor:
        cursor.execute(listing)
        present = {name for (name,) in cursor.fetchall() if name.startswith(PREFIX)}
        for name in sorted(present - wanted.keys()):
            cursor.execute(f"DROP TRIGGER {name}" if sqlite else f"DROP FUNCTION {name} CASCADE")
        for name in sorted(wanted.keys() - present):
            cursor.execute((_for_sqlite if sqlite else _for_postgresql)(wanted[name]))


def _refusal(guard: Guard) -> str:
    return f"'{guard.operation} refused: this part of {guard.table} is a permanent record'"


def _for_sqlite(guard: Guard) -> str:
    when = guard.when.replace("IS DISTINCT FROM", "IS NOT")  # its only spelling before 3.39
    return (
        f"CREATE TRIGGER {guard.name} BEFORE {guard.operation} ON {guard.table} WHEN {when} "
        f"BEGIN SELECT RAISE(ABORT, {_refusal(guard)}); END"
    )


def _for_postgresql(guard: Guard) -> str:
    scope = "STATEMENT" if guard.operation == "TRUNCATE" else "ROW"
    row = {"DELETE": "OLD", "TRUNCATE": "NULL"}.get(guard.operation, "NEW")
    return (
        f"CREATE OR REPLACE FUNCTION {guard.name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        f"IF {guard.when} THEN RAISE integrity_constraint_violation "
        f"USING MESSAGE = {_refusal(guard)}; END IF; RETURN {row}; END $$; "
        f"CREATE TRIGGER {guard.name} BEFORE {guard.operation} ON {guard.table} "
        f"FOR EACH {scope} EXECUTE FUNCTION {guard.name}()"
    )
