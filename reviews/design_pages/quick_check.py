"""A design that is checked with no project, and can then be saved into a submittal."""

import io

from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods

from accounts.access import signed_in_user
from accounts.models import User
from calcs.criteria_sets.lookup import criteria_choices
from calcs.editor.draft import Draft
from calcs.files.writing import CONTENT_TYPES, write_design
from calcs.models.design import TITLE_LENGTH
from formcheck.errors import RefusedError, RuleBrokenError, WrongStateError
from reviews.design_pages.frame import after_saving, render_editor, storable
from reviews.design_pages.starting import chosen_start, render_choices
from reviews.domain.designs import add_design
from reviews.domain.submittals import Heading, create_submittal
from reviews.models import Project, Revision, RevisionDesign, Role, State
from reviews.models.projects import projects_of
from reviews.records.downloads import download

MOST_DRAFTS = 30


@require_http_methods(["GET", "HEAD", "POST"])
def quick_check(request: HttpRequest) -> HttpResponseBase:
    user = signed_in_user(request)
    if request.method != "POST":
        start = chosen_start(request)
        if start is None:
            return render_choices(request, {})
        criteria = start.get("criteria") or _usual_criteria(user)
        return render_quick_check(request, Draft.opened(start, criteria))
    draft = Draft.posted(request.POST, request.POST.get("criteria", ""))
    try:
        if "save" in request.POST:
            return after_saving(request, _save(draft, str(request.POST["save"]), user))
        if (file_format := request.POST.get("download", "")) in CONTENT_TYPES:
            return _as_file(draft, file_format)
    except RefusedError as error:
        return render_quick_check(request, draft, error)
    return render_quick_check(request, draft)


def render_quick_check(
    request: HttpRequest, draft: Draft, refusal: RefusedError | None = None
) -> HttpResponse:
    """The quick check, which also takes in an edit that can no longer be saved where it began."""
    context = {"criteria_choices": criteria_choices(), **destinations(signed_in_user(request))}
    return render_editor(request, "quick_check", draft, context, refusal)


def destinations(user: User) -> dict[str, object]:
    """Where a contractor can save a design: a new submittal on a project, or a draft."""
    drafts = Revision.objects.visible_to(user).filter(state=State.DRAFT).order_by("-pk")
    return {
        "projects": Project.objects.filter(pk__in=projects_of(user, [Role.CONTRACTOR])),
        "drafts": drafts.select_related("submittal__project")[:MOST_DRAFTS],
        "formats": CONTENT_TYPES,
    }


def _usual_criteria(user: User) -> str:
    return Project.objects.visible_to(user).values_list("criteria", flat=True).first() or "mndot"


@transaction.atomic
def _save(draft: Draft, destination: str, user: User) -> RevisionDesign:
    """`destination` is `project 3` or `draft 17`."""
    document = storable(draft)
    sort, _, pk = destination.partition(" ")
    if not (sort in ("project", "draft") and pk.isdecimal() and len(pk) < 19):
        raise RuleBrokenError({"save": "Choose a submittal to save it into."})
    revision = Revision.objects.visible_to(user).filter(pk=pk).first() if sort == "draft" else None
    if sort == "project" and (project := Project.objects.visible_to(user).filter(pk=pk).first()):
        revision = create_submittal(project, Heading(draft.name[:TITLE_LENGTH]), actor=user)
    if revision is None:
        raise WrongStateError("That submittal or project is not open to you.")
    return add_design(revision, document, actor=user, allow_unfinished=True)


def _as_file(draft: Draft, file_format: str) -> HttpResponseBase:
    document = {**storable(draft), "criteria": draft.criteria}
    stem = slugify(draft.name, allow_unicode=True)[:80] or "design"
    content = io.BytesIO(write_design(document, file_format))
    return download(content, name=f"{stem}.{file_format}", content_type=CONTENT_TYPES[file_format])
