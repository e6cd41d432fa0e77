from django.db.models import QuerySet

from reviews.models import Event


def administration_history() -> QuerySet[Event]:
    """Newest first. A submittal's own history is only for the people on its project."""
    return Event.objects.filter(submittal=None).select_related("project").order_by("-id")
