from django.urls import include, path

from reviews.notices import api, pages

notices = [
    path("notices/", pages.inbox, name="inbox"),
    path("notices/read/", pages.read_all, name="read_all"),
    path("notices/<int:pk>/open/", pages.open_notice, name="open"),
    path("administration/mail/", pages.outbox, name="outbox"),
]

urlpatterns = [
    path("", include((notices, "notices"))),
    path("api/v1/notices/", api.Notices.as_view(), name="api-notices"),
    path("api/v1/notices/read/", api.read_all, name="api-notices-read"),
    path("api/v1/notices/<int:pk>/read/", api.read_one, name="api-notice-read"),
    path("api/v1/administration/mail/", api.outbox, name="api-administration-mail"),
]
