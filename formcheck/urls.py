from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

api_docs = login_not_required(TemplateView.as_view(template_name="api_docs.html"))

urlpatterns = [
    path("", include("reviews.pages.urls")),
    path("", include("reviews.design_pages.urls")),
    path("", include("accounts.urls")),
    path("", include("reviews.administration.urls")),
    path("", include("reviews.records.pages.urls")),
    path("", include("reviews.transfer.urls")),
    path("", include("reviews.standards.urls")),
    path("", include("reviews.notices.urls")),
    path("", include("materials.browsing.urls")),
    path("api/v1/", include("reviews.api.urls")),
    path("api/v1/", include("reviews.records.api.urls")),
    path("api/v1/docs/", api_docs, name="api-docs"),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api-schema"),
]

handler404 = "formcheck.refusals.not_found"
handler429 = "formcheck.refusals.too_many_attempts"
