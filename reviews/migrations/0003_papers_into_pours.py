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
        pour, released = None, False
        for paper in sorted(own, key=lambda each: each.created_at):
            step = getattr(paper, "kind", None) or getattr(paper, "stage", "certification")
            if pour is None or (pour.placed_at and step not in ("follow_up", "removal")):
                number = pour.number + 1 if pour else 1
                pour = Pour(submittal_id=submittal, number=number, created_at=paper.created_at)
                released = False
            if step == "pour":
                released, pour.date = True, timezone.localdate(paper.created_at, zone)
            elif step in ("follow_up", "removal") and getattr(paper, "satisfactory", True):
                pour.placed_at = pour.placed_at or (paper.created_at if released else None)
            pour.save()
            paper.pour = pour
            paper.save(update_fields=["pour"])
    Submittal.objects.update(upgrade_due=True)


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial"), ("reviews", "0002_pours_and_carried_conditions")]
    operations = [migrations.RunPython(sort_into_pours)]
