"""The workflow as a table: who may do what to a revision, and in which state."""

from dataclasses import dataclass

from reviews.models.choices import APPROVALS, END_STATES, REVIEWERS, UNDER_REVIEW, Role, State


@dataclass(frozen=True)
class Action:
    """`phrase` completes "Only a contractor can ...".

    A `signed` action asks for the password again, or needs a token that may sign. `latest` and
    `in_force` limit the action to the submittal's latest revision, or to its approval in force.
    """

    phrase: str
    by: tuple[Role, ...]
    sources: tuple[State, ...]
    targets: tuple[State, ...] = ()
    signed: bool = False
    latest: bool = False
    in_force: bool = False


CONTRACTOR = (Role.CONTRACTOR,)
ENGINEER = (Role.ENGINEER,)
SUPERVISOR = (Role.SUPERVISOR,)
PARTIES = (Role.CONTRACTOR, *REVIEWERS)
REQUESTED = (State.REQUESTED,)
DRAFT = (State.DRAFT,)
SUBMITTED = (State.SUBMITTED,)
REVIEWED = (State.REVIEWED,)
WITHDRAWN = (State.WITHDRAWN,)
SENT = (*REQUESTED, *UNDER_REVIEW, *END_STATES)

# `start` and `revise` leave their revision as it is, and open the next one in their target state.
TRANSITIONS = {
    "start": Action("start this submittal", CONTRACTOR, REQUESTED, DRAFT, latest=True),
    "submit": Action("submit this revision", CONTRACTOR, DRAFT, SUBMITTED),
    "review": Action("review this revision", ENGINEER, SUBMITTED, REVIEWED, signed=True),
    "decide": Action(
        "decide this revision", SUPERVISOR, REVIEWED, (*APPROVALS, State.RETURNED), signed=True
    ),
    "send_back": Action("send this review back", SUPERVISOR, REVIEWED, SUBMITTED),
    "withdraw": Action("withdraw this revision", CONTRACTOR, UNDER_REVIEW, WITHDRAWN),
    "revoke": Action("revoke this approval", SUPERVISOR, APPROVALS, (State.REVOKED,), signed=True),
    "revise": Action("revise this submittal", CONTRACTOR, END_STATES, DRAFT, latest=True),
    "cancel_request": Action("cancel this request", REVIEWERS, REQUESTED, WITHDRAWN, latest=True),
}

ACTIONS = TRANSITIONS | {
    "edit": Action("change this revision", CONTRACTOR, DRAFT),
    "comment": Action("comment on this revision", PARTIES, SENT),
    "assign": Action("assign this submittal", REVIEWERS, SENT, latest=True),
    "change_due": Action(
        "change the due date", SUPERVISOR, (*REQUESTED, *UNDER_REVIEW), latest=True
    ),
    "record_acceptance": Action("record an outside acceptance", REVIEWERS, UNDER_REVIEW),
    "add_evidence": Action("add evidence", PARTIES, APPROVALS, in_force=True),
    "close_condition": Action("close a condition", ENGINEER, APPROVALS, in_force=True),
    "certify": Action("certify the work", CONTRACTOR, APPROVALS, in_force=True),
    "inspect": Action("record an inspection", REVIEWERS, APPROVALS, in_force=True),
    "release_to_pour": Action("release to pour", ENGINEER, APPROVALS, signed=True, in_force=True),
    "release_for_removal": Action(
        "release for removal", ENGINEER, APPROVALS, signed=True, in_force=True
    ),
}
