"""The worker's loop, for tests that run without one."""

from django.utils.module_loading import import_string
from django_q.models import OrmQ


def run_jobs():
    """Do each queued job in turn. One that raises stays queued, as it does under the worker."""
    while row := OrmQ.objects.order_by("pk").first():
        import_string(row.task["func"])(*row.task["args"], **row.task["kwargs"])
        row.delete()
