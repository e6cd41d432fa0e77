from importlib import import_module

from django.apps import AppConfig


class ReviewsConfig(AppConfig):
    name = "reviews"
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        import_module("reviews.receivers")
        import_module("reviews.administration.receivers")
        import_module("reviews.records.checks")
