import pytest
from django.test import Client

from tests.calcs.editor.forms import fields_in


class Typist(Client):
    def fill(self, response, typing=None, /, to=None, **buttons):
        """Post the form on the page, with `typing` by the path of each field."""
        typing = {f"design.{path}": text for path, text in (typing or {}).items()}
        address = to or response.wsgi_request.get_full_path()
        return self.post(address, fields_in(response.text) | typing | buttons)


@pytest.fixture
def as_(db):
    def typist(user):
        client = Typist()
        client.force_login(user)
        return client

    return typist
