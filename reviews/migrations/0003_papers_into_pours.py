"""Sorts the certifications, inspections and releases already stored into pours."""

from zoneinfo import ZoneInfo

from django.db import migrations
from django.utils import timezone


def sort_into_pours(apps, schema_editor):
    Submittal, Pour = (apps.get_model("reviews", name) for name in ("Submittal", "Pour"))
    tables = [apps.get_model("reviews", name) for name in ("Certification", "Inspection", "Release")]
    agency = apps.get_model("accounts", "Agency")
    zone = ZoneInfo((agency.objects.first() or agency()).time_zone)
    papers = {}
    for table in tables:
        for paper in table.objects.select_related("revision"):
            papers.setdefault(paper.revision.submittal_id, []).append(paper)
    for submittal, own in papers.items():
        newest = last_released = None
        for paper in sorted(own, key=lambda each: each.created_at):
            step = getattr(paper, "kind", None) or getattr(paper, "stage", "certification")
            if step in ("follow_up", "removal") and last_released:
                pour = last_released
                if getattr(paper, "satisfactory", True):
                    pour.placed_at = pour.placed_at or paper.created_at
            elif newest is None or newest.placed_at:
                number = newest.number + 1 if newest else 1
                pour = newest = Pour(
                    submittal_id=submittal, number=number, created_at=paper.created_at
                )
            else:
                pour = newest
            if step == "pour":
                last_released, pour.date = pour, timezone.localdate(paper.created_at, zone)
            pour.save()
            paper.pour = pour
            paper.save(update_fields=["pour"])
    Submittal.objects.update(upgrade_due=True)


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial"), ("reviews", "0002_pours_and_carried_conditions")]
    operations = [migrations.RunPython(sort_into_pours)]
