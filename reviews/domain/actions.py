"""The workflow as a table: who may do what to a revision, and in which state."""

from dataclasses import dataclass

from reviews.models.choices import (
    APPROVALS,
    END_STATES,
    ONCE_APPROVED,
    REVIEWERS,
    UNDER_REVIEW,
    Role,
    State,
)


@dataclass(frozen=True)
class Action:
    """`phrase` completes "Only a contractor can ...".

    A `signed` action asks for the password again, or needs a token that may sign. `latest` and
    `in_force` limit the action to the submittal's latest revision, or to its approval in force.
    One that `lingers` stays open after that approval has ended, for the pours made under it.

    No earlier part in the submittal bars an action that `stops` work, and whoever signed the
    approval may take it in any role.
    """

    phrase: str
    by: tuple[Role, ...]
    sources: tuple[State, ...]
    targets: tuple[State, ...] = ()
    signed: bool = False
    latest: bool = False
    in_force: bool = False
    lingers: bool = False
    stops: bool = False


CONTRACTOR = (Role.CONTRACTOR,)
ENGINEER = (Role.ENGINEER,)
SUPERVISOR = (Role.SUPERVISOR,)
PARTIES = (Role.CONTRACTOR, *REVIEWERS)
AT_THE_SITE = (*PARTIES, Role.INSPECTOR)
REQUESTED = (State.REQUESTED,)
DRAFT = (State.DRAFT,)
SUBMITTED = (State.SUBMITTED,)
REVIEWED = (State.REVIEWED,)
WITHDRAWN = (State.WITHDRAWN,)
SENT = (*REQUESTED, *UNDER_REVIEW, *END_STATES)


def _lingering(
    phrase: str, by: tuple[Role, ...], *, signed: bool = False, stops: bool = False
) -> Action:
    return Action(
        phrase, by, ONCE_APPROVED, signed=signed, in_force=True, lingers=True, stops=stops
    )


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
    "revoke": Action(
        "revoke this approval", SUPERVISOR, APPROVALS, (State.REVOKED,), signed=True, stops=True
    ),
    "revise": Action("revise this submittal", CONTRACTOR, END_STATES, DRAFT, latest=True),
    "cancel_request": Action("cancel this request", REVIEWERS, REQUESTED, WITHDRAWN, latest=True),
}

ACTIONS = TRANSITIONS | {
    "edit": Action("change this revision", CONTRACTOR, DRAFT),
    "discard": Action("discard this draft", CONTRACTOR, DRAFT),
    "comment": Action("comment on this revision", PARTIES, SENT),
    "assign": Action("assign this submittal", REVIEWERS, SENT, latest=True),
    "change_due": Action(
        "change the due date", SUPERVISOR, (*REQUESTED, *UNDER_REVIEW), latest=True
    ),
    "record_acceptance": Action("record an outside acceptance", REVIEWERS, UNDER_REVIEW),
    "add_evidence": _lingering("add evidence", AT_THE_SITE),
    "close_condition": _lingering("close a condition", ENGINEER),
    "reopen_condition": _lingering("reopen a condition", REVIEWERS, stops=True),
    "add_figures": Action("add figures to a condition", REVIEWERS, APPROVALS, in_force=True),
    "plan_pour": Action("plan a pour", AT_THE_SITE, APPROVALS, in_force=True),
    "change_pour": Action("change a pour", AT_THE_SITE, APPROVALS, in_force=True),
    "cancel_pour": _lingering("cancel a pour", PARTIES),
    "certify": Action("certify the work", CONTRACTOR, APPROVALS, in_force=True),
    "inspect": _lingering("record an inspection", (*REVIEWERS, Role.INSPECTOR), stops=True),
    "release_to_pour": Action("release to pour", ENGINEER, APPROVALS, signed=True, in_force=True),
    "release_for_removal": _lingering("release for removal", ENGINEER, signed=True),
    "withdraw_release": _lingering("withdraw a release", REVIEWERS, stops=True),
}
