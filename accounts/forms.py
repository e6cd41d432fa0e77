from typing import Any, ClassVar

from allauth.account.forms import LoginForm
from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts.models import User
from accounts.tokens import DEFAULT_DAYS
from formcheck.limits import MAX_NAME_LENGTH, MAX_TOKEN_DAYS


class SignInForm(LoginForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["login"].label = "E-mail address"
        self.fields["login"].widget.attrs["autofocus"] = True
        self.fields["password"].help_text = ""
        self.fields["remember"].label = "Keep me signed in on this device"
        for field in self.fields.values():
            field.widget.attrs.pop("placeholder", None)


class JoinForm(forms.ModelForm[User]):
    password = forms.CharField(
        label="Choose a password",
        help_text="At least 12 characters. You will enter it again each time you sign a review.",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    password_again = forms.CharField(
        label="Type it again",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )

    class Meta:
        model = User
        fields = ("email", "name")
        labels: ClassVar = {"name": "Full name"}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # The name goes on signed records, so only an administrator changes it.
        for name in self.Meta.fields:
            self.fields[name].disabled = self.instance.pk is not None

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        known = {name: self.cleaned_data.get(name, "") for name in self.Meta.fields}
        validate_password(password, User(**known))
        return password

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.data.get("password"):
            raise ValidationError("The two passwords differ.")
        return again


class TokenForm(forms.Form):
    name = forms.CharField(label="What is it for?", max_length=MAX_NAME_LENGTH)
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=MAX_TOKEN_DAYS, initial=DEFAULT_DAYS
    )
    can_sign = forms.BooleanField(
        label="Let it sign reviews and decisions",
        required=False,
        help_text="Whoever holds the token can then sign as you, with no password.",
    )
    password = forms.CharField(
        label="Your password or authenticator code",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
