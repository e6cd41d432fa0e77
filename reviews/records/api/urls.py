from django.urls import path

from reviews.records.api import files, records, seal

urlpatterns = [
    path("files/<int:pk>/", files.file, name="api-file"),
    path("files/<int:pk>/pages/<int:page>/", files.plan_page, name="api-plan-page"),
    path("files/<int:pk>/field-copy/", files.field_copy, name="api-field-copy"),
    path("submittals/<int:pk>/archive/", files.archive, name="api-archive"),
    path("submittals/<int:pk>/report/", records.report, name="api-report"),
    path("submittals/<int:pk>/preview/", records.preview, name="api-preview"),
    path("submittals/<int:pk>/records/", records.records, name="api-records"),
    path("records/<int:pk>/", records.record, name="api-record"),
    path("records/<int:pk>/retry/", records.retry, name="api-record-retry"),
    path("records/<int:pk>/countersign/", records.countersign, name="api-countersign"),
    path("countersignatures/<int:pk>/", records.countersigned, name="api-countersignature"),
    path("verify/", records.verify, name="api-verify"),
    path("standing/<str:code>/", records.standing, name="api-standing"),
    path("administration/seal/", seal.seal, name="api-seal"),
    path("administration/seal/supply/", seal.supply, name="api-seal-supply"),
    path("administration/seal/renew/", seal.renew, name="api-seal-renew"),
    path(
        "administration/seal/timestamp-authority/",
        seal.timestamp_authority,
        name="api-timestamp-authority",
    ),
]
