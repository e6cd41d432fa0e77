import hypothesis
import pytest
from django.core.cache import caches

pytest_plugins = ["tests.cast"]

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _isolated(settings, tmp_path_factory):
    """Each test gets an empty file store and fresh request counts."""
    settings.MEDIA_ROOT = tmp_path_factory.mktemp("files")
    caches["local"].clear()
