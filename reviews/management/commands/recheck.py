from django.core.management.base import BaseCommand

from reviews.domain.rechecking import decided_designs, differences_today


class Command(BaseCommand):
    help = "List decided designs whose results would differ today. Changes nothing."

    def handle(self, *args: object, **options: object) -> None:
        checked = differing = 0
        for entry in decided_designs():
            checked += 1
            if differences := differences_today(entry):
                differing += 1
                revision = entry.revision
                self.stdout.write(
                    f"Project {revision.submittal.project.number}, submittal {revision} "
                    f"({revision.standing.replace('_', ' ')}): {entry}"
                )
                for difference in differences:
                    self.stdout.write(f"  {difference}")
        self.stdout.write(f"Decided designs: {checked}. Would differ today: {differing}.")
