"""What this app does when a lower layer, which cannot call it, reports a change."""

from collections.abc import Sequence

from django.apps import AppConfig
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate, post_save, pre_migrate
from django.dispatch import receiver

from accounts.models import User
from reviews.domain.assignments import hand_back_work
from reviews.domain.upgrades import upgrade_submittals
from reviews.guards import install_guards, remove_guards
from reviews.tuning import add_register_indexes


@receiver(pre_migrate)
def make_way(app_config: AppConfig, using: str, plan: Sequence[object] = (), **_: object) -> None:
    """A migration may rewrite rows, and SQLite cannot rebuild a table that triggers name."""
    if app_config.label == "reviews" and plan:
        remove_guards(using)


@receiver(post_migrate)
def finish_tables(app_config: AppConfig, using: str, **_: object) -> None:
    if app_config.label != "reviews":
        return
    executor = MigrationExecutor(connections[using])
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        install_guards(using)
        add_register_indexes(using)
        upgrade_submittals()


@receiver(post_save, sender=User)
def free_a_leavers_work(instance: User, raw: bool, **_: object) -> None:
    if not instance.is_active and not raw:
        hand_back_work(instance)
