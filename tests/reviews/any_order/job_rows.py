"""One submittal's rows, and what they mean, worked out without the domain's own rules."""

from dataclasses import dataclass

from django.apps import apps
from django.db import connection

from reviews import models

APPROVED = ("approved", "approved_with_conditions")
UNDER_REVIEW = ("submitted", "reviewed")
BEFORE_CONCRETE = ("before_erection", "before_pour")
EVERY_HOLD_POINT = (*BEFORE_CONCRETE, "before_removal")


def every_table():
    """All that an action could write, for comparing before and after a refusal."""
    contents = {}
    with connection.cursor() as cursor:
        for model in apps.get_models(include_auto_created=True):
            if model._meta.app_label in ("reviews", "calcs", "materials", "django_q"):
                cursor.execute(f"SELECT * FROM {model._meta.db_table} ORDER BY 1")
                contents[model._meta.db_table] = cursor.fetchall()
    return contents


def with_id(rows, pk):
    return next(row for row in rows if row.pk == pk)


@dataclass(frozen=True)
class Rows:
    """Each list is in the order of writing. A walk's database holds one submittal."""

    revisions: list
    reviews: list
    decisions: list
    conditions: list
    closures: list
    pours: list
    certifications: list
    inspections: list
    releases: list

    @classmethod
    def read(cls):
        tables = (
            models.Revision,
            models.Review,
            models.Decision,
            models.Condition,
            models.PourClosure,
            models.Pour,
            models.Certification,
            models.Inspection,
            models.Release,
        )
        return cls(*(list(table.objects.order_by("pk")) for table in tables))

    @property
    def latest(self):
        """None where the only draft was discarded."""
        return next((each for each in reversed(self.revisions) if not each.discarded), None)

    @property
    def approvals(self):
        """Every revision that was ever approved."""
        approved = [each.revision_id for each in self.decisions if each.outcome in APPROVED]
        return [each for each in self.revisions if each.pk in approved]

    @property
    def in_force(self):
        return next((each for each in self.approvals[-1:] if each.state in APPROVED), None)

    @property
    def unfinished_pours(self):
        return [
            pour
            for pour in self.pours
            if not pour.canceled_at and not self.standing_release(pour, "removal")
        ]

    def decision_on(self, revision):
        return next((each for each in self.decisions if each.revision_id == revision.pk), None)

    def conditions_of(self, revision):
        decision = self.decision_on(revision)
        return [each for each in self.conditions if each.review_id == decision.review_id]

    def open_conditions(self, revision, pour, hold_points):
        closed = {
            each.condition_id
            for each in self.closures
            if each.closed_at and pour and each.pour_id == pour.pk
        }
        return [
            each
            for each in self.conditions_of(revision)
            if each.hold_point in hold_points
            and (each.pk not in closed if each.every_pour else each.closed_at is None)
        ]

    def outstanding_conditions(self, revision):
        """Those that a later approval must carry over or drop."""
        return [
            each
            for each in self.conditions_of(revision)
            if each.every_pour or not each.closed_at or each.max_rate or "ft/hr" in each.text
        ]

    def last_release(self, pour, kind="pour"):
        own = [each for each in self.releases if (each.pour_id, each.kind) == (pour.pk, kind)]
        return own[-1] if own else None

    def standing_release(self, pour, kind="pour"):
        last = self.last_release(pour, kind)
        return last if last and not last.suspended_at else None

    def poured_under(self, pour):
        return with_id(self.revisions, self.last_release(pour).revision_id)

    def passed(self, pour, stage):
        return [
            each
            for each in self.inspections
            if (each.pour_id, each.stage, each.satisfactory) == (pour.pk, stage, True)
        ]

    def is_poured(self, pour):
        return bool(self.passed(pour, "follow_up"))
