import os
import uuid
from urllib.parse import urlsplit

import psycopg
import pytest


@pytest.fixture
def postgres_url():
    """An empty database on the server that DATABASE_URL names."""
    server = os.environ.get("DATABASE_URL")
    if not server:
        pytest.skip("Runs when DATABASE_URL names a PostgreSQL server.")
    name = f"formcheck_test_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield urlsplit(server)._replace(path=f"/{name}").geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")
