from django.urls import path

from reviews.transfer import api, pages

app_name = "transfer"

urlpatterns = [
    path("submittals/<int:pk>/designs/upload/", pages.upload_designs, name="upload_designs"),
    path(
        "designs/<int:pk>/export/<slug:file_format>/", pages.download_design, name="download_design"
    ),
    path("workbooks/<slug:kind>/", pages.download_workbook, name="workbook"),
    path("register/export/<slug:file_format>/", pages.export_register, name="export_register"),
    path("projects/<int:pk>/register/import/", pages.upload_register, name="import_register"),
    path("api/v1/check/file/", api.check_design_file, name="api-check-file"),
    path(
        "api/v1/submittals/<int:pk>/designs/upload/", api.upload_designs, name="api-upload-designs"
    ),
    path(
        "api/v1/designs/<int:pk>/export/<slug:file_format>/",
        api.download_design,
        name="api-download-design",
    ),
    path("api/v1/workbooks/<slug:kind>/", api.download_workbook, name="api-workbook"),
    path(
        "api/v1/register/export/<slug:file_format>/",
        api.export_register,
        name="api-export-register",
    ),
    path(
        "api/v1/projects/<int:pk>/register/import/", api.upload_register, name="api-import-register"
    ),
]
