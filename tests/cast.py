"""The fixed cast of every test: one project, a person in each role, and a submittal in each state.

A fixture named for a state is a Revision of its own submittal. `steps` moves one along.
"""

from datetime import timedelta
from unittest.mock import patch

import pytest
from rest_framework.test import APIClient

from accounts.models import Firm, User
from accounts.tokens import issue_token
from reviews.domain import (
    closing,
    conditions,
    deciding,
    designs,
    files,
    inspections,
    pours,
    releases,
    reviewing,
    submittals,
    submitting,
)
from reviews.domain.periods import today
from reviews.models import Project
from reviews.records import isolation
from tests.sample_files import pdf_upload

PASSWORD = "correct horse battery staple"
RESPONSIBLE = submitting.ResponsibleEngineer("Responsible Engineer", "PE 12345", "MN")
_READINGS = {}


def joist(load="60 plf", title="Joist"):
    """One 2x6 on a 6 ft span. It passes at 60 plf, is marginal at 180 plf and fails at 300 plf."""
    member = {
        "name": "Joists",
        "type": "beam",
        "material": "Douglas Fir No. 2",
        "size": "2x6",
        "span": "6 ft",
        "spans": 1,
        "self_weight": False,
        "loads": [{"uniform": load}],
    }
    return {"title": title, "kind": "members", "exposure": "hidden", "members": [member]}


def person(name, project=None, role=None, **fields):
    email = f"{name.lower().replace(' ', '-')}@example.com"
    user = User.objects.create_user(email, PASSWORD, name=name, **fields)
    if project:
        project.memberships.create(user=user, role=role)
    return user


def reading_the_sample_once():
    """The steps always upload the same PDF, and each reading of it would start a process."""
    read = isolation.read

    def remembered(task, **arguments):
        if task not in _READINGS:
            _READINGS[task] = read(task, **arguments)
        return _READINGS[task]

    return patch.object(isolation, "read", remembered)


class Steps:
    """Each step of the workflow, taken by the right person with input that is good enough."""

    def __init__(self, project, contractor, engineer, supervisor):
        self.project = project
        self.contractor, self.engineer, self.supervisor = contractor, engineer, supervisor

    def draft(self, *documents, title="Pier 2 falsework"):
        """With plans, and the given designs or else one that passes."""
        heading = submittals.Heading(title)
        revision = submittals.create_submittal(self.project, heading, actor=self.contractor)
        for document in documents or [joist()]:
            designs.add_design(revision, document, actor=self.contractor)
        with reading_the_sample_once():
            files.add_file(revision, pdf_upload(), actor=self.contractor, role="plans")
        return revision

    def request(self, days=10, title="Deck overhang"):
        return submittals.request_submittal(
            self.project,
            submittals.Heading(title),
            actor=self.engineer,
            firm=self.contractor.firm,
            due=today() + timedelta(days=days),
        )

    def submit(self, revision, comment="For your review.", **more):
        return submitting.submit(
            revision,
            actor=self.contractor,
            responsible_engineer=RESPONSIBLE,
            comment=comment,
            **more,
        )

    def review(self, revision, outcome="approved_with_conditions", **more):
        """Disposes of every exception, and writes one condition where the outcome needs one."""
        dispositions = [
            reviewing.DispositionInput(entry.pk, exception.key, "Accepted for this short duration.")
            for entry in revision.designs.all()
            for exception in reviewing.exceptions_of(entry)
        ]
        given = {"comment": "Checked against the plans.", "dispositions": dispositions}
        if outcome == "approved_with_conditions":
            given["conditions"] = [conditions.ConditionInput("Brace every post both ways.")]
        return reviewing.review(revision, actor=self.engineer, outcome=outcome, **given | more)

    def decide(self, revision, outcome=None, **more):
        outcome = outcome or revision.review.outcome
        return deciding.decide(revision, actor=self.supervisor, outcome=outcome, **more)

    def approve(self, draft, **more):
        return self.decide(self.review(self.submit(draft), **more))

    def revise(self, revision):
        return submitting.revise(revision, actor=self.contractor)

    def plan(self, revision, name="", on=None):
        return pours.plan_pour(revision, actor=self.contractor, name=name, on=on)

    def certify(self, revision, **more):
        given = {"letter": pdf_upload(), "inspected_on": today()}
        with reading_the_sample_once():
            return inspections.certify(revision, actor=self.contractor, **given | more)

    def inspect(self, revision, stage="before_pour", satisfactory=True, **more):
        return inspections.record_inspection(
            revision,
            stage=stage,
            satisfactory=satisfactory,
            **{"actor": self.engineer, "inspected_on": today()} | more,
        )

    def close(self, revision, pour, *hold_points):
        for condition in revision.review.conditions.filter(hold_point__in=hold_points):
            if not condition.closing_for(pour):
                note = "Seen in place."
                closing.close_condition(condition, actor=self.engineer, note=note, pour=pour)

    def prepare_release(self, revision, pour=None):
        pour = self.certify(revision, pour=pour).pour
        self.inspect(revision, pour=pour)
        self.close(revision, pour, "before_erection", "before_pour")
        return revision

    def release(self, revision, pour=None):
        """Returns the Release."""
        self.prepare_release(revision, pour)
        return releases.release_to_pour(revision, actor=self.engineer, pour=pour)

    def remove(self, revision, pour=None):
        """Returns the Release for removal."""
        pour = self.inspect(revision, "follow_up", pour=pour).pour
        self.close(revision, pour, "before_removal")
        return releases.release_for_removal(revision, actor=self.engineer, pour=pour)


@pytest.fixture
def project(db):
    return Project.objects.create(number="SP 2781-432", name="Bridge 27W05")


@pytest.fixture
def firm(db):
    return Firm.objects.create(name="North Bridge Builders")


@pytest.fixture
def contractor(project, firm):
    return person("Contractor", project, "contractor", firm=firm)


@pytest.fixture
def teammate(project, firm):
    """A second contractor of the same firm."""
    return person("Teammate", project, "contractor", firm=firm)


@pytest.fixture
def other_contractor(project):
    """On the same project, for another firm."""
    firm = Firm.objects.create(name="South Concrete")
    return person("Other Contractor", project, "contractor", firm=firm)


@pytest.fixture
def engineer(project):
    return person("Project Engineer", project, "engineer")


@pytest.fixture
def supervisor(project):
    return person("Supervisor", project, "supervisor")


@pytest.fixture
def inspector(project):
    return person("Inspector", project, "inspector")


@pytest.fixture
def viewer(project):
    return person("Auditor", project, "viewer")


@pytest.fixture
def outsider(db):
    """An engineer on another project."""
    other = Project.objects.create(number="SP 6280-308", name="Bridge 62912")
    return person("Outsider", other, "engineer")


@pytest.fixture
def administrator(db):
    """Holds no role on any project."""
    return person("Administrator", is_administrator=True)


@pytest.fixture
def api(db):
    """`api(user)` is an API client with that person's token."""

    def client_for(user, can_sign=True):
        client = APIClient()
        token = issue_token(user, name="Test", can_sign=can_sign, days=1)
        client.credentials(HTTP_AUTHORIZATION=f"Bearer {token}")
        return client

    return client_for


@pytest.fixture
def steps(project, contractor, engineer, supervisor):
    return Steps(project, contractor, engineer, supervisor)


@pytest.fixture
def requested(steps):
    return steps.request()


@pytest.fixture
def draft(steps):
    return steps.draft()


@pytest.fixture
def submitted(steps):
    return steps.submit(steps.draft())


@pytest.fixture
def reviewed(steps):
    return steps.review(steps.submit(steps.draft()))


@pytest.fixture
def approved(steps):
    """Approved with one open condition."""
    return steps.approve(steps.draft())


@pytest.fixture
def returned(steps):
    return steps.approve(steps.draft(), outcome="returned")


@pytest.fixture
def released(steps):
    return steps.release(steps.approve(steps.draft())).revision
