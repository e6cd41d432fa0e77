"""The demo's accounts, which are named for their roles."""

import copy
import secrets
from dataclasses import dataclass

from django.contrib.auth.hashers import get_hasher, make_password

from accounts.models import Firm, User
from reviews.models import Role


@dataclass(frozen=True)
class Seat:
    name: str
    role: Role | None
    firm: str = ""


SEATS = {
    "contractor": Seat("Contractor", Role.CONTRACTOR, "Example Bridge Builders"),
    "engineer": Seat("Project Engineer", Role.ENGINEER),
    "supervisor": Seat("Supervisor", Role.SUPERVISOR),
    "inspector": Seat("Inspector", Role.INSPECTOR),
    "viewer": Seat("Auditor", Role.VIEWER),
    "administrator": Seat("Administrator", None),
    "other_contractor": Seat("Other Contractor", Role.CONTRACTOR, "Example Concrete"),
}
People = dict[str, User]


def demo_people() -> People:
    """Made where missing, and let in again where someone has deactivated one."""
    people = {}
    for key, seat in SEATS.items():
        standing = {"is_active": True, "is_administrator": seat.role is None}
        people[key], _ = User.objects.update_or_create(
            email=f"{key.replace('_', '-')}@example.com",
            defaults=standing,
            create_defaults=standing | {"name": seat.name, "password": make_password(None)},
        )
        if seat.firm and people[key].firm is None:
            people[key].firm, _ = Firm.objects.get_or_create(name=seat.firm)
            people[key].save(update_fields=["firm"])
    return people


def set_random_passwords(people: list[User]) -> dict[str, str]:
    """By e-mail address. Only hashes are stored, so a password can be shown only as it is set."""
    # Eighty random bits need no slow hash, and seven would add seconds to every start.
    # Django stores a full-strength one at the first sign-in.
    quick = copy.copy(get_hasher())
    vars(quick)["iterations"] = 1000
    passwords = {}
    for person in people:
        passwords[person.email] = "-".join(secrets.token_hex(2) for _ in range(5))
        person.password = make_password(passwords[person.email], hasher=quick)
        person.save(update_fields=["password"])
    return passwords
