"""The web server: waitress, set up for large uploads and for a TLS proxy in front."""

import gc
import signal
import socket
import sys
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.core.wsgi import get_wsgi_application
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from waitress.server import BaseWSGIServer, create_server

from formcheck import limits
from formcheck.folders import use_scratch_folder
from formcheck.spooling import Channel
from formcheck.supervising import Child, own_command

THREADS = 8


def require_prepared() -> None:
    """Without the stored key, each process would sign sessions and jobs with one of its own."""
    if not settings.SECRET_KEY_FILE.exists():
        raise CommandError(f"{settings.DATA_DIR} holds no keys. Run the prepare command first.")
    try:
        executor = MigrationExecutor(connection)
    except Error as error:
        raise CommandError(f"The database does not answer: {error}") from error
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise CommandError("The database is not up to date. Run the prepare command first.")
    connection.close()


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise CommandError(
            f"Cannot listen on {host} port {port}: {error}. Choose another with --port."
        ) from error


def more_web_processes(listener: socket.socket) -> list[Child]:
    """One Python process uses one core. These take connections from the same socket."""
    if sys.platform == "win32":
        return []
    command = own_command("web", "--listener", str(listener.fileno()))
    return [Child("web process", command, [listener.fileno()])] * (settings.WEB_PROCESSES - 1)


def run_web(listener: socket.socket) -> None:
    """Serve until interrupted or terminated. Requests under way get five seconds to finish."""
    use_scratch_folder()
    server = create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=THREADS,
        connection_limit=500,
        asyncore_use_poll=True,
        ident="Formcheck",
        max_request_body_size=limits.MAX_UPLOAD_REQUEST_BYTES,
        recv_bytes=256 * 1024,
        **proxy_options(),
    )
    assert isinstance(server, BaseWSGIServer)  # as there is one socket
    server.channel_class = Channel
    gc.freeze()  # or each full collection would stall a request to walk the loaded modules
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    server.run()


def proxy_options() -> dict[str, Any]:
    if not settings.TRUSTED_PROXY:
        return {}
    return {
        "trusted_proxy": settings.TRUSTED_PROXY,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
