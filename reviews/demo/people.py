"""The demo's accounts, which are named for their roles."""

import secrets
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from django.contrib.auth.hashers import make_password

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
    "viewer": Seat("Inspector", Role.VIEWER),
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
    passwords = {
        person.email: "-".join(secrets.token_hex(2) for _ in range(5)) for person in people
    }
    with ThreadPoolExecutor() as pool:  # hashing is slow on purpose, and runs outside the GIL
        hashes = list(pool.map(make_password, passwords.values()))
    for person, hashed in zip(people, hashes, strict=True):
        person.password = hashed
        person.save(update_fields=["password"])
    return passwords
