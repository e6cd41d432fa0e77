from django.urls import include, path

from materials.browsing import api, pages

catalog = [
    path("", pages.index, name="index"),
    path("products/", pages.products, name="products"),
    path("tables/<slug:key>/", pages.table, name="table"),
]

urlpatterns = [
    path("catalog/", include((catalog, "catalog"))),
    path("api/v1/catalog/", api.catalog, name="api-catalog"),
    path("api/v1/catalog/<slug:key>/", api.table, name="api-catalog-table"),
]
