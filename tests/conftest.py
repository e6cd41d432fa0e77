import hypothesis
import pytest
from django.core.cache import caches

from reviews.models import Event

pytest_plugins = ["tests.cast", "tests.postgres"]

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _isolated(settings, tmp_path_factory):
    """Each test gets an empty file store and fresh request counts."""
    settings.MEDIA_ROOT = tmp_path_factory.mktemp("files")
    caches["local"].clear()


@pytest.fixture
def agency_history(db):
    """`agency_history()` lists, as sentences, what has been recorded outside any submittal."""
    events = Event.objects.filter(submittal=None).order_by("id")
    return lambda: [f"{event.actor_name} {event.summary}" for event in events.all()]
