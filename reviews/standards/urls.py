from django.urls import URLPattern, URLResolver, include, path

from reviews.standards import api, criteria_pages, product_pages

criteria = [
    path("catalog/criteria/<slug:name>/", criteria_pages.values, name="values"),
    path("administration/criteria/", criteria_pages.sets, name="list"),
    path("administration/criteria/<slug:name>/", criteria_pages.one_set, name="set"),
    path("administration/criteria/<slug:name>/<slug:key>/", criteria_pages.rule, name="rule"),
]
products = [
    path("catalog/products/<int:pk>/evidence/", product_pages.evidence, name="evidence"),
    path("administration/products/", product_pages.products, name="list"),
    path("administration/products/new/", product_pages.approve, name="new"),
    path("administration/products/<int:pk>/withdraw/", product_pages.withdraw, name="withdraw"),
]
of_a_rule = [
    path("change/", api.change, name="api-criteria-change"),
    path("confirm/", api.confirm, name="api-criteria-confirm"),
    path("restore/", api.restore, name="api-criteria-restore"),
]
routes: list[URLPattern | URLResolver] = [
    path("criteria/", api.sets, name="api-criteria-sets"),
    path("criteria/<slug:name>/", api.one_set, name="api-criteria-set"),
    path("products/", api.products, name="api-products"),
    path("products/<int:pk>/evidence/", api.evidence, name="api-product-evidence"),
    path("administration/criteria/", api.derive, name="api-criteria-derive"),
    path("administration/criteria/<slug:name>/<slug:key>/", include(of_a_rule)),
    path("administration/products/", api.approve, name="api-product-approve"),
    path("administration/products/<int:pk>/withdraw/", api.withdraw, name="api-product-withdraw"),
]

urlpatterns = [
    path("", include((criteria, "criteria"))),
    path("", include((products, "products"))),
    path("api/v1/", include(routes)),
]
