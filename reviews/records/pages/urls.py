from django.urls import path, re_path

from reviews.records.pages import files, public, records, seal

app_name = "records"
urlpatterns = [
    path("files/<int:pk>/", files.file, name="file"),
    path("files/<int:pk>/pages/<int:page>/", files.plan_page, name="plan_page"),
    path("files/<int:pk>/field-copy/", files.field_copy, name="field_copy"),
    path("submittals/<int:pk>/archive/", files.archive, name="archive"),
    path("revisions/<int:pk>/report/", records.report, name="report"),
    path("revisions/<int:pk>/preview/", records.preview, name="preview"),
    path("records/<int:pk>/", records.record, name="record"),
    path("records/<int:pk>/progress/", records.progress, name="progress"),
    path("records/<int:pk>/retry/", records.retry, name="retry"),
    path("records/<int:pk>/countersign/", records.countersign, name="countersign"),
    path("countersignatures/<int:pk>/", records.countersigned, name="countersigned"),
    path("verify/", public.verify, name="verify"),
    # Printed in every record's QR code, so it can never move.
    path("verify/<str:code>/", public.standing, name="standing"),
    re_path(
        r"^certificates/(?P<fingerprint>[0-9a-f]{64})/$", public.certificate, name="certificate"
    ),
    path("administration/seal/", seal.seal, name="seal"),
]
