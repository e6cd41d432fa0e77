"""Loading the demo, once however often it is asked for."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django_q.models import OrmQ

from accounts.models import Agency
from formcheck.errors import WrongStateError
from reviews.administration.agency import save_agency
from reviews.demo import stories
from reviews.demo.crew import Crew
from reviews.demo.people import SEATS, People, demo_people
from reviews.domain.history import record_on_project
from reviews.domain.projects import save_project, set_role
from reviews.models import EventKind, Notice, Project, SealedRecord, Submittal
from reviews.notices.schedules import SEND_MAIL
from reviews.standards.criteria import change_rule, derive_set
from reviews.standards.products import ProductInput, approve_product

# The project is found again by this line of its history, which nobody can edit.
LOADED = "loaded the demo"
BETWEEN_REPORTS = timedelta(seconds=10)
NOT_REAL = "Made up for the demo. It rates no real product."
PRODUCTS = (
    ProductInput("Example coil tie, 1/2 in", "tie", "9,000 lb", "literature", NOT_REAL),
    ProductInput("Example deck hanger", "hanger", "12,000 lb", "test", NOT_REAL, both_sides=True),
    ProductInput(
        "Example steel panel", "panel", "1,000 psf", "calculation", NOT_REAL, rated_span="2 ft"
    ),
)


@transaction.atomic
def load_demo() -> tuple[Project, People]:
    """The first project, and the people by the keys of SEATS."""
    marked = Project.objects.filter(events__kind=EventKind.PROJECT_CHANGED, events__summary=LOADED)
    project = marked.first()
    if project is None and Submittal.objects.exists():
        raise WrongStateError(
            "This database holds submittals, and the demo's history could never be removed from "
            "it. Load the demo in a data folder of its own, by setting FORMCHECK_DATA."
        )
    people = demo_people()
    if project is None:
        return _load(people), people
    _seat(project, people)
    return project, people


def _load(people: People) -> Project:
    administrator = people["administrator"]
    if not Agency.objects.exists():
        save_agency(Agency(id=1, name="Example Bridge Office"), actor=administrator)
    for product in PRODUCTS:
        approve_product(product, actor=administrator)
    derive_set(
        actor=administrator, base="caltrans", name="over-track", title="Example: work over track"
    )
    reason = "Made up for the demo, as a railroad's stricter limit might be."
    change_rule(
        "over-track", "falsework_deflection_ratio", actor=administrator, value=270, reason=reason
    )

    river = Project(number="DEMO-1", name="River Road Bridge", criteria="mndot")
    railroad = Project(
        number="DEMO-2",
        name="Railroad Overpass",
        criteria="over-track",
        review_days=20,
        working_days=True,
        outside_party="Example Railroad",
    )
    for project in (river, railroad):
        save_project(project, actor=administrator)
    _seat(river, people)
    _seat(railroad, {key: each for key, each in people.items() if key != "other_contractor"})
    record_on_project(river, EventKind.PROJECT_CHANGED, LOADED, actor=administrator)

    reviewers = people["engineer"], people["supervisor"]
    stories.over_the_railroad(Crew(railroad, people["contractor"], *reviewers))
    stories.by_another_firm(Crew(river, people["other_contractor"], *reviewers))
    stories.over_the_river(Crew(river, people["contractor"], *reviewers))
    Notice.objects.filter(user__in=people.values()).update(mail_due=None)  # nobody is there
    _space_out_reports()
    return river


def _space_out_reports() -> None:
    """Queued all at once, they would hold up the first report that a visitor asks for."""
    due = timezone.now()
    for job in OrmQ.objects.order_by("-pk"):
        if job.func() == SEND_MAIL:
            job.delete()
        elif job.func() == "reviews.records.jobs.make_record":
            due += BETWEEN_REPORTS
            OrmQ.objects.filter(pk=job.pk).update(lock=due)  # the queue takes no job before this
            SealedRecord.objects.filter(pk__in=job.args()).update(queued_at=due)


def _seat(project: Project, people: People) -> None:
    for key, person in people.items():
        if role := SEATS[key].role:
            set_role(project, person, role, actor=people["administrator"])
