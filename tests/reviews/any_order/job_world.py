"""The people, standards and clock around the one submittal that a walk acts on."""

import random
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from unittest.mock import patch

from django.utils import timezone

from accounts.models import Agency, Firm
from reviews.domain import submittals
from reviews.models import Project
from reviews.standards.criteria import derive_set
from reviews.standards.products import ProductInput, approve_product
from tests.cast import joist, person
from tests.reviews.any_order.job_rows import Rows

START = datetime(2030, 3, 4, 15, tzinfo=UTC)
HANGER_LOAD = 5000  # lb
BEAM_STRESS = 18692  # psi: w L^2 / 8 S = 2,000 x 20^2 x 12 / (8 x 64.2)
_HANGER = {"name": "Hanger", "type": "hardware", "product": "H-12", "load": f"{HANGER_LOAD} lb"}
_BEAM = {
    "name": "Beam",
    "type": "beam",
    "material": "A36",
    "size": "W12x50",
    "span": "20 ft",
    "spans": 1,
    "self_weight": False,
    "cambered": True,
    "unbraced_length": "2 ft",
    "loads": [{"uniform": "2000 plf"}],
}
STEEL_BEAM = {"title": "Steel beam", "kind": "members", "members": [_BEAM]}
DESIGNS = (
    joist(),
    joist("300 plf", "Overloaded joist"),
    {"title": "Hanger", "kind": "members", "members": [_HANGER]},
    STEEL_BEAM,
)


class Clock:
    """Moves on at each reading, so that no two rows are written at the same moment."""

    def __init__(self):
        self.moment = START

    def advance(self, **time):
        self.moment += timedelta(**time)

    @contextmanager
    def running(self):
        """Model defaults hold `timezone.now` itself, so what it calls is patched instead."""
        clock = self

        class SetDatetime(datetime):
            @classmethod
            def now(cls, tz=None):
                clock.advance(microseconds=1)
                return clock.moment

        with patch.object(timezone, "datetime", SetDatetime):
            yield self


def hanger(pounds):
    return ProductInput("H-12", "hanger", f"{pounds} lb", "test", "Laboratory report 7")


class World:
    """Whoever is not in `movers` keeps their role, so that each role always has somebody.

    It is set up so that the `wanted` actions are possible.
    """

    def __init__(self, seed, clock, wanted=()):
        self.random = random.Random(seed)
        self.clock = clock
        self.zone = Agency.current().zone
        self.administrator = person("Administrator", is_administrator=True)
        derive_set(actor=self.administrator, base="mndot", name="county", title="County")
        approve_product(hanger(6000), actor=self.administrator)
        has_railroad = self.chance(0.2) or "record_acceptance" in wanted
        self.project = Project.objects.create(
            number="SP 2781-432",
            name="Bridge 27W05",
            criteria="county",
            outside_party="The railroad" if has_railroad else "",
            engineers_return=self.chance(0.5),
        )
        self._seat_everyone()
        # The pour and the time of each withdrawal for changed work, as the walk asked for it.
        self.changes = []
        self.submittal = self._open_submittal(wanted).submittal
        self.read()

    def read(self):
        self.rows = Rows.read()
        self.project.refresh_from_db()
        self.seats = {seat.user_id: seat for seat in self.project.memberships.all()}

    def chance(self, probability):
        return self.random.random() < probability

    def any_of(self, choices):
        return self.random.choice(choices) if choices else None

    def day_of(self, moment):
        return moment.astimezone(self.zone).date()

    @property
    def today(self):
        return self.day_of(self.clock.moment)

    def role_of(self, user):
        """On this submittal, where another firm's contractor has none."""
        seat = self.seats.get(user.pk)
        if seat is None:
            return ""
        is_ours = (seat.acts_for_id or user.firm_id) == self.firm.pk
        return seat.role if seat.role != "contractor" or is_ours else ""

    def holders_of(self, *roles):
        return [each for each in self.people if self.role_of(each) in roles]

    def setbacks(self, pour):
        """The day and the time of entry of each finding that the work was wrong or changed.

        One from before the pour was opened counts, or opening a pour would be a way around it.
        """
        failed = [each for each in self.rows.inspections if not each.satisfactory]
        found = [(each.pour_id, each.inspected_on, each.created_at) for each in failed]
        found += [(pk, self.day_of(at), at) for pk, at in self.changes]
        return [(day, at) for pk, day, at in found if pk == pour.pk or at < pour.created_at]

    def _seat_everyone(self):
        project = self.project
        self.firm = Firm.objects.create(name="North Bridge Builders")
        rival = Firm.objects.create(name="South Concrete")
        consultants = Firm.objects.create(name="Lakes Engineering")
        outside_engineer = person("Outside Engineer", firm=consultants)
        project.memberships.create(user=outside_engineer, role="contractor", acts_for=self.firm)
        self.contractor = person("Contractor", project, "contractor", firm=self.firm)
        self.engineer = person("Resident Engineer", project, "engineer")
        self.movers = [
            outside_engineer,
            person("Consultant", project, "engineer", firm=consultants),
            person("Teammate", project, "engineer", firm=self.firm),
            person("Project Engineer", project, "engineer"),
            person("Supervisor", project, "supervisor"),
            person("Inspector", project, "inspector"),
        ]
        self.people = [
            self.contractor,
            self.engineer,
            person("Chief Engineer", project, "supervisor"),
            person("Other Contractor", project, "contractor", firm=rival),
            person("Auditor", project, "viewer"),
            *self.movers,
        ]

    def _open_submittal(self, wanted):
        heading = submittals.Heading("Wall forms")
        if self.chance(0.3) and "cancel_request" not in wanted:
            return submittals.create_submittal(self.project, heading, actor=self.contractor)
        due = self.today + timedelta(days=10)
        return submittals.request_submittal(
            self.project, heading, actor=self.engineer, firm=self.firm, due=due
        )
