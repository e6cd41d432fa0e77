import pytest

from formcheck.errors import RuleBrokenError, WrongRoleError
from reviews.domain import projects, reviewing
from reviews.domain.assignments import assign
from reviews.domain.register import waiting_for
from reviews.models import Project
from tests.cast import person


@pytest.fixture
def colleague(project):
    return person("Second Engineer", project, "engineer")


def waits_for(*people):
    return [bool(waiting_for(each).entries) for each in people]


def test_assigning_moves_the_work_but_locks_nobody_out(
    api, submitted, engineer, colleague, supervisor
):
    client, url = api(supervisor), f"/api/v1/submittals/{submitted.submittal_id}/assign/"
    assert waits_for(engineer, colleague, supervisor) == [True, True, False]
    assert client.post(url, {"engineer": colleague.pk}).json()["engineer"]["id"] == colleague.pk
    assert waits_for(engineer, colleague) == [False, True]
    assert client.post(url, {"engineer": None, "supervisor": engineer.pk}).status_code == 400
    assert waits_for(engineer, colleague) == [False, True]
    reviewing.review(submitted, actor=engineer, outcome="approved")
    assert waits_for(engineer, colleague, supervisor) == [False, False, True]


@pytest.mark.parametrize("leaving", ["deactivated", "removed", "moved"])
def test_a_person_who_leaves_strands_nothing(
    submitted, project, engineer, colleague, administrator, leaving
):
    assign(submitted, actor=engineer, role="engineer", person=colleague)
    if leaving == "deactivated":
        colleague.is_active = False
        colleague.save()
    elif leaving == "removed":
        projects.remove_role(project, colleague, actor=administrator)
    else:
        projects.set_role(project, colleague, "viewer", actor=administrator)
    assert waits_for(engineer, colleague) == [True, False]
    last = submitted.events.last()
    assert str(last) == "Formcheck unassigned Second Engineer as project engineer"
    with pytest.raises(RuleBrokenError, match="not an active engineer"):
        assign(submitted, actor=engineer, role="engineer", person=colleague)


def test_only_an_administrator_sets_up_projects_and_roles(project, supervisor, viewer):
    for change in (
        lambda: projects.save_project(project, actor=supervisor),
        lambda: projects.set_role(project, viewer, "engineer", actor=supervisor),
        lambda: projects.remove_role(project, viewer, actor=supervisor),
    ):
        with pytest.raises(WrongRoleError):
            change()


def test_a_projects_settings_are_checked_and_kept_in_its_history(project, viewer, administrator):
    with pytest.raises(RuleBrokenError) as refusal:
        projects.save_project(Project(number=project.number, review_days=0), actor=administrator)
    assert set(refusal.value.errors) == {"number", "name", "review_days"}
    with pytest.raises(RuleBrokenError, match="no firm"):
        projects.set_role(project, viewer, "contractor", actor=administrator)
    project.review_days = 21
    projects.save_project(project, actor=administrator)
    assert str(project.events.get()) == "Administrator changed review days from “14” to “21”"
