from reviews.models.choices import (
    Answer,
    EventKind,
    FieldStatus,
    FileRole,
    HoldPoint,
    InspectionStage,
    Outcome,
    Party,
    ReleaseKind,
    Role,
    State,
)
from reviews.models.comments import Comment
from reviews.models.conditions import (
    Condition,
    DroppedCondition,
    Evidence,
    PourClosure,
    StandardCondition,
)
from reviews.models.contents import Attachment, RevisionDesign
from reviews.models.decisions import (
    ChecklistAnswer,
    Decision,
    Disposition,
    OutsideAcceptance,
    Review,
)
from reviews.models.drift import Acknowledgment
from reviews.models.history import AgencyHistory, Event
from reviews.models.notices import Notice
from reviews.models.projects import Membership, Project
from reviews.models.records import Countersignature, SealCertificate, SealedRecord, StoredFile
from reviews.models.register import RegisterEntry
from reviews.models.releases import Certification, Inspection, Pour, Release
from reviews.models.submittals import Revision, Submittal

__all__ = [
    "Acknowledgment",
    "AgencyHistory",
    "Answer",
    "Attachment",
    "Certification",
    "ChecklistAnswer",
    "Comment",
    "Condition",
    "Countersignature",
    "Decision",
    "Disposition",
    "DroppedCondition",
    "Event",
    "EventKind",
    "Evidence",
    "FieldStatus",
    "FileRole",
    "HoldPoint",
    "Inspection",
    "InspectionStage",
    "Membership",
    "Notice",
    "Outcome",
    "OutsideAcceptance",
    "Party",
    "Pour",
    "PourClosure",
    "Project",
    "RegisterEntry",
    "Release",
    "ReleaseKind",
    "Review",
    "Revision",
    "RevisionDesign",
    "Role",
    "SealCertificate",
    "SealedRecord",
    "StandardCondition",
    "State",
    "StoredFile",
    "Submittal",
]
