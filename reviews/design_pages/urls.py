from django.urls import path

from calcs.editor import views
from reviews.design_pages import editing, pour_card, quick_check, scratch

app_name = "designs"

urlpatterns = [
    path("check/", quick_check.quick_check, name="quick_check"),
    path("submittals/<int:pk>/designs/new/", editing.new, name="new"),
    path("designs/<int:pk>/edit/", editing.edit, name="edit"),
    path("designs/<int:pk>/scratch/", scratch.scratch, name="scratch"),
    path("designs/<int:pk>/scratch/preview/", scratch.preview, name="scratch_preview"),
    path("designs/<int:pk>/pour-card/", pour_card.pour_card, name="pour_card"),
    path("editor/preview/", views.preview, name="preview"),
    path("editor/advice/", views.advice, name="advice"),
    path("editor/suggestions/", views.suggestions, name="suggestions"),
]
