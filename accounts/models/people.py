from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower

from formcheck.limits import MAX_NAME_LENGTH


class Firm(models.Model):
    """A contractor or consultant. The agency's own staff belong to no firm."""

    name = models.CharField(max_length=MAX_NAME_LENGTH)

    class Meta:
        ordering = ("name",)
        constraints = (models.UniqueConstraint(Lower("name"), name="firm_name_unique"),)

    def __str__(self) -> str:
        return self.name


class UserManager(BaseUserManager["User"]):
    def create_user(self, email: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(email=email.lower(), **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, email: str, password: str | None = None, **fields: Any) -> "User":
        """Called by `createsuperuser`. The account administers, and has no say in a review."""
        return self.create_user(email, password, is_administrator=True, **fields)


class User(AbstractBaseUser):
    """A person. Accounts are deactivated, never deleted, because the history names them."""

    email = models.EmailField(
        "e-mail address",
        unique=True,
        error_messages={"unique": "Someone with this address already has an account."},
    )
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    firm = models.ForeignKey(Firm, models.PROTECT, null=True, blank=True, related_name="people")
    is_administrator = models.BooleanField("administrator rights", default=False)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "email"
    EMAIL_FIELD = "email"
    REQUIRED_FIELDS: ClassVar[list[str]] = ["name"]

    class Meta:
        ordering = ("name", "email")

    def __str__(self) -> str:
        return self.name or self.email

    def clean(self) -> None:
        self.email = self.email.lower()

    @property
    def has_joined(self) -> bool:
        """False while an invitation is all that this person has."""
        return self.last_login is not None or self.has_usable_password()
