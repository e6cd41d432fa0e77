import pytest


@pytest.fixture
def pages(client, administrator):
    client.force_login(administrator)
    return client


@pytest.fixture
def routes(api, administrator):
    return api(administrator)
