from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.decorators.cache import cache_page
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

api_docs = login_not_required(TemplateView.as_view(template_name="api_docs.html"))
# Open to anyone and slow to generate, so it is kept for a while.
api_schema = cache_page(600, cache="local")(SpectacularAPIView.as_view())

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
    path("api/v1/schema/", api_schema, name="api-schema"),
]

handler404 = "formcheck.refusals.not_found"
handler429 = "formcheck.refusals.too_many_attempts"
handler500 = "formcheck.refusals.server_error"
