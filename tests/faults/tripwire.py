"""Runs the real web server or worker, with a fault set off at a chosen database statement.

    python -m tests.faults.tripwire web FD     a request's X-Fault header arms it: `kill 3`
    python -m tests.faults.tripwire worker FAULT TABLE

`kill` is SIGKILL. `drop` ends the database connection under the running code.
"""

import os
import signal
import socket
import sys
import threading
from importlib import import_module

import django
from django.core.management import call_command
from django.core.signals import request_started
from django.db import connections, transaction
from django.db.backends.signals import connection_created

WRITES = ("INSERT", "UPDATE", "DELETE")
request = threading.local()


def drop(database):
    if database.vendor == "sqlite":
        database.connection.close()
        return
    with database.Database.connect(**database.get_connection_params()) as other:
        backend = database.connection.info.backend_pid
        other.execute("SELECT pg_terminate_backend(%s, 5000)", [backend])


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def before_each_statement(hook):
    def wrapper(execute, sql, params, many, context):
        hook(sql, context["connection"])
        return execute(sql, params, many, context)

    def install(connection, **_):
        connection.execute_wrappers[:] = [wrapper]

    connection_created.connect(install, weak=False)


def arm(environ, **_):
    """The fault strikes before that write, counting from 1; or, with `0`, after the commit."""
    request.fault, _, count = environ.get("HTTP_X_FAULT", "").partition(" ")
    request.countdown = int(count) if count else None


def strike_request(sql, database):
    if getattr(request, "countdown", None) is None:
        return
    if not (database.in_atomic_block and sql.startswith(WRITES)):
        return
    if request.countdown == 0:
        transaction.on_commit(kill)
    elif request.countdown == 1:
        request.countdown = None
        kill() if request.fault == "kill" else drop(database)
    else:
        request.countdown -= 1


def serve(descriptor):
    """Starts another server whenever one dies. Forking spares each the second that imports take."""
    from formcheck.serving import run_web

    import_module("formcheck.urls")
    request_started.connect(arm)
    before_each_statement(strike_request)
    connections.close_all()
    while os.fork():
        if os.waitstatus_to_exitcode(os.wait()[1]) != -signal.SIGKILL:
            return
    run_web(socket.socket(fileno=int(descriptor)))


def work(fault="", table=""):
    """The fault strikes once, as a row is about to go into `table`. A kill takes every process."""
    armed = [fault] if fault else []

    def strike(sql, database):
        if armed and sql.startswith(f'INSERT INTO "{table}"'):
            os.killpg(0, signal.SIGKILL) if armed.pop() == "kill" else drop(database)

    before_each_statement(strike)
    call_command("worker")


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "formcheck.settings"
    django.setup()
    {"web": serve, "worker": work}[sys.argv[1]](*sys.argv[2:])
