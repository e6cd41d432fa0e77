"""The fixed words of the workflow. Their values are stored and sent through the API."""

from django.db import models


class Role(models.TextChoices):
    CONTRACTOR = "contractor", "Contractor"
    ENGINEER = "engineer", "Project engineer"
    SUPERVISOR = "supervisor", "Supervisor"
    INSPECTOR = "inspector", "Inspector"
    VIEWER = "viewer", "Viewer"


class State(models.TextChoices):
    REQUESTED = "requested", "Requested"
    DRAFT = "draft", "Draft"
    SUBMITTED = "submitted", "Submitted"
    REVIEWED = "reviewed", "Reviewed"
    APPROVED = "approved", "Approved"
    APPROVED_WITH_CONDITIONS = "approved_with_conditions", "Approved with conditions"
    RETURNED = "returned", "Returned"
    WITHDRAWN = "withdrawn", "Withdrawn"
    REVOKED = "revoked", "Revoked"
    OUTSIDE_RECORD = "outside_record", "Outside record"


class Outcome(models.TextChoices):
    APPROVED = "approved", "Approved"
    APPROVED_WITH_CONDITIONS = "approved_with_conditions", "Approved with conditions"
    RETURNED = "returned", "Returned"


class FileRole(models.TextChoices):
    PLANS = "plans", "Plans"
    CALCULATIONS = "calculations", "Calculations"
    PRODUCT_DATA = "product_data", "Product data"
    OTHER = "other", "Other"


class HoldPoint(models.TextChoices):
    BEFORE_ERECTION = "before_erection", "Before erection"
    BEFORE_POUR = "before_pour", "Before pour"
    BEFORE_REMOVAL = "before_removal", "Before removal"


class Party(models.TextChoices):
    CONTRACTOR = "contractor", "Contractor"
    RESPONSIBLE_ENGINEER = "responsible_engineer", "Responsible Engineer"
    AGENCY = "agency", "Agency"


class Answer(models.TextChoices):
    YES = "yes", "Yes"
    NO = "no", "No"
    NOT_APPLICABLE = "not_applicable", "Does not apply"


class InspectionStage(models.TextChoices):
    BEFORE_POUR = "before_pour", "Before the pour"
    FOLLOW_UP = "follow_up", "Follow-up, after the pour"


class ReleaseKind(models.TextChoices):
    POUR = "pour", "Release to pour"
    REMOVAL = "removal", "Release for removal"


class FieldStatus(models.TextChoices):
    """Where a pour stands."""

    NOT_RELEASED = "not_released", "Not released to pour"
    RELEASED = "released", "Released to pour"
    SUSPENDED = "suspended", "Release suspended"
    POURED = "poured", "Poured"
    RELEASED_FOR_REMOVAL = "released_for_removal", "Released for removal"
    CANCELED = "canceled", "Canceled"


class EventKind(models.TextChoices):
    CREATED = "created"
    REQUESTED = "requested"
    REQUEST_CANCELED = "request_canceled"
    IMPORTED = "imported"
    STARTED = "started"
    EDITED = "edited"
    DESIGN_ADDED = "design_added"
    DESIGN_CHANGED = "design_changed"
    DESIGN_REMOVED = "design_removed"
    FILE_ADDED = "file_added"
    FILE_REMOVED = "file_removed"
    SUBMITTED = "submitted"
    REVIEWED = "reviewed"
    SENT_BACK = "sent_back"
    DECIDED = "decided"
    WITHDRAWN = "withdrawn"
    REVOKED = "revoked"
    REVISED = "revised"
    DISCARDED = "discarded"
    SUPERSEDED = "superseded"
    ASSIGNED = "assigned"
    DUE_CHANGED = "due_changed"
    COMMENTED = "commented"
    OUTSIDE_ACCEPTED = "outside_accepted"
    EVIDENCE_ADDED = "evidence_added"
    CONDITION_CLOSED = "condition_closed"
    CONDITION_REOPENED = "condition_reopened"
    FIGURES_ADDED = "figures_added"
    POUR_PLANNED = "pour_planned"
    POUR_CHANGED = "pour_changed"
    POUR_CANCELED = "pour_canceled"
    CERTIFIED = "certified"
    INSPECTED = "inspected"
    RELEASED = "released"
    RELEASE_SUSPENDED = "release_suspended"
    RELEASED_FOR_REMOVAL = "released_for_removal"
    DRIFTED = "drifted"
    DRIFT_ACKNOWLEDGED = "drift_acknowledged"
    UPGRADED = "upgraded"
    SEALED = "sealed"
    COUNTERSIGNED = "countersigned"
    PROJECT_CHANGED = "project_changed"
    ROLE_CHANGED = "role_changed"
    ADMINISTERED = "administered"


REVIEWERS = (Role.ENGINEER, Role.SUPERVISOR)
AGENCY_ROLES = (*REVIEWERS, Role.INSPECTOR, Role.VIEWER)
APPROVALS = (State.APPROVED, State.APPROVED_WITH_CONDITIONS)
ONCE_APPROVED = (*APPROVALS, State.REVOKED)
BEFORE_CONCRETE = (HoldPoint.BEFORE_ERECTION, HoldPoint.BEFORE_POUR)
UNDER_REVIEW = (State.SUBMITTED, State.REVIEWED)
END_STATES = (*APPROVALS, State.RETURNED, State.WITHDRAWN, State.REVOKED, State.OUTSIDE_RECORD)
