import json
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from accounts.tokens import DEFAULT_DAYS, issue_token
from formcheck.errors import RefusedError
from reviews.demo.loading import load_demo
from reviews.demo.people import People, set_random_passwords
from reviews.domain.projects import save_project
from reviews.models import Project

GIVEN_TOKENS = ("contractor", "other_contractor", "engineer", "supervisor")


class Command(BaseCommand):
    help = "Update the database, load the demo if it is not there, and print new sign-ins for it."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--json",
            action="store_true",
            dest="as_json",
            help="print the project's id and new API tokens, and change no password",
        )

    def handle(self, *args: Any, as_json: bool, **options: Any) -> None:
        call_command("migrate", verbosity=0, interactive=False)
        try:
            project, people = load_demo()
        except RefusedError as refusal:
            raise CommandError(f"The demo was not loaded. {refusal}") from refusal
        self.stdout.write(tokens(project, people) if as_json else sign_ins(people))


def tokens(project: Project, people: People) -> str:
    project.criteria = "mndot"  # promised to callers, whatever has been tried in the pages since
    save_project(project, actor=people["administrator"])
    set_random_passwords([person for person in people.values() if not person.has_joined])
    issued = {
        key: issue_token(people[key], name="Demo", can_sign=True, days=DEFAULT_DAYS)
        for key in GIVEN_TOKENS
    }
    return json.dumps({"project": project.pk, "tokens": issued})


def sign_ins(people: People) -> str:
    passwords = set_random_passwords(list(people.values()))
    lines = (f"  {email:<30}{password}" for email, password in passwords.items())
    return "\n".join(("Demo sign-ins (the passwords are new each time):", *lines))
