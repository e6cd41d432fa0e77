from django.urls import include, path
from rest_framework.routers import SimpleRouter

from reviews.administration import agency_pages, api, people, people_pages, project_pages

PERSON_ACTIONS = {
    "deactivate": people.deactivate_person,
    "reactivate": people.reactivate_person,
    "remove-authenticator": people.remove_authenticator,
}

pages = [
    path("", project_pages.projects, name="home"),
    path("projects/new/", project_pages.project_settings, name="new_project"),
    path("projects/<int:pk>/", project_pages.project, name="project"),
    path("projects/<int:pk>/settings/", project_pages.project_settings, name="project_settings"),
    path(
        "projects/<int:pk>/roles/<int:person>/remove/",
        project_pages.remove_member,
        name="remove_role",
    ),
    path("people/", people_pages.people, name="people"),
    path("people/invite/", people_pages.invite, name="invite"),
    path("people/<int:pk>/", people_pages.person, name="person"),
    path("people/<int:pk>/invite-again/", people_pages.reinvite, name="invite_again"),
    *(
        path(
            f"people/<int:pk>/{name}/",
            people_pages.act_on_person,
            {"action": action},
            name=name.replace("-", "_"),
        )
        for name, action in PERSON_ACTIONS.items()
    ),
    path("firms/", people_pages.firms, name="firms"),
    path("firms/<int:pk>/", people_pages.firms, name="firm"),
    path("agency/", agency_pages.agency, name="agency"),
    path("agency/logo/", agency_pages.logo, name="logo"),
    path("history/", agency_pages.history, name="history"),
]

router = SimpleRouter(use_regex_path=False)
router.register("firms", api.Firms, "api-administration-firm")
router.register("people", api.People, "api-administration-person")
router.register("projects", api.Projects, "api-administration-project")
routes = [
    *router.urls,
    path(
        "projects/<int:pk>/roles/<int:person>/",
        api.ProjectRole.as_view(),
        name="api-administration-role",
    ),
    path("agency/", api.AgencySettings.as_view(), name="api-administration-agency"),
    path("agency/logo/", api.Logo.as_view(), name="api-administration-logo"),
    path("history/", api.History.as_view(), name="api-administration-history"),
]

urlpatterns = [
    path("administration/", include((pages, "administration"))),
    path("api/v1/administration/", include(routes)),
]
