import pytest
from django.test import Client
from django.urls import reverse


class Visitor(Client):
    """A signed-in browser that names a submittal's pages by route and revision."""

    def open(self, route, revision, /, **query):
        return self.get(self.address(route, revision, **query))

    def send(self, route, revision, fields=None, **headers):
        return self.post(self.address(route, revision), fields or {}, headers=headers)

    @staticmethod
    def address(route, revision, /, **query):
        query = {"revision": revision.number, **query}
        return reverse(route, args=[revision.submittal_id], query=query)


@pytest.fixture
def as_(db):
    def visitor(user):
        client = Visitor()
        client.force_login(user)
        return client

    return visitor
