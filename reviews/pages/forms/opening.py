"""A submittal's heading, as the contractor opens it or the agency requests it."""

from django.http import HttpRequest

from formcheck.errors import WrongRoleError
from reviews.domain import submittals
from reviews.models import Project, Role
from reviews.models.choices import REVIEWERS
from reviews.models.projects import projects_of
from reviews.pages.finding import revision_url
from reviews.pages.forms.base import ActionForm, DomainForm
from reviews.pages.forms.fields import Day, Line, Pick, Text, one_of

HEADING_FIELDS = ("title", "description", "spec_section", "needed_on")


class HeadingForm(DomainForm):
    title = Line("Title", "Name the work and its place, as in “East abutment stem forms”.")
    description = Text("Description", required=False)
    spec_section = Line("Specification section", required=False)
    needed_on = Day("Needed on site", required=False)

    def cleaned_heading(self) -> submittals.Heading:
        return submittals.Heading(*(self.cleaned_data[name] for name in HEADING_FIELDS))


class NewSubmittalForm(HeadingForm):
    heading = "New submittal"
    explanation = "Next you add the designs and plans. Only your firm sees it until you submit."
    button, done = "Create the draft", "The draft is open. Add a design and the plans."
    field_order = ("project",)

    project = Pick("Project")

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request)
        held = Project.objects.filter(pk__in=projects_of(self.actor, [Role.CONTRACTOR]))
        self.projects = {str(project.pk): project for project in held}
        if not self.projects:
            raise WrongRoleError("Only a contractor can open a submittal.")
        self.fields["project"] = Pick("Project", one_of(self.projects))
        self.initial = {"project": request.GET.get("project")}

    def perform(self) -> None:
        project = self.projects[self.cleaned_data["project"]]
        self.opened = submittals.create_submittal(project, self.cleaned_heading(), actor=self.actor)

    def next_url(self) -> str:
        return revision_url("submittal", self.opened)


class RequestForm(HeadingForm):
    heading = "Request a submittal"
    explanation = "The firm is told, and the request stays in the register until they submit."
    button, done = "Send the request", "The request has been sent."
    field_order = ("firm", "title", "due")

    firm = Pick("Project and firm")
    due = Day("Due from the contractor")

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request)
        projects = Project.objects.filter(pk__in=projects_of(self.actor, REVIEWERS))
        if not projects:
            raise WrongRoleError("Only a project engineer or supervisor can request a submittal.")
        self.pairs = {
            f"{project.pk}.{firm.pk}": (project, firm)
            for project in projects
            for firm in submittals.contractor_firms(project)
        }
        names = {key: f"{project} · {firm}" for key, (project, firm) in self.pairs.items()}
        self.fields["firm"] = Pick("Project and firm", one_of(names))
        if not names:
            self.fields["firm"].help_text = "An administrator must first add a contractor."

    def perform(self) -> None:
        project, firm = self.pairs[self.cleaned_data["firm"]]
        self.opened = submittals.request_submittal(
            project,
            self.cleaned_heading(),
            actor=self.actor,
            firm=firm,
            due=self.cleaned_data["due"],
        )

    def next_url(self) -> str:
        return revision_url("submittal", self.opened)


class EditHeadingForm(ActionForm, HeadingForm):
    action, heading = "edit", "Edit the heading"
    explanation = "The heading is fixed once the agency has seen the submittal."
    button, done = "Save", "The heading is saved."

    def prepare(self) -> None:
        self.initial = {name: getattr(self.revision.submittal, name) for name in HEADING_FIELDS}

    def perform(self) -> None:
        submittals.edit_heading(self.revision, self.cleaned_heading(), actor=self.actor)
