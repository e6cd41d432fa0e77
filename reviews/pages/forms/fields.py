"""Form fields. Whether text may be blank, and how long, is for the domain functions to say."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from formcheck.limits import MAX_PDF_BYTES, MAX_PHOTO_BYTES


class Line(forms.CharField):
    def __init__(self, label: str, hint: str = "", *, required: bool = True) -> None:
        super().__init__(label=label, help_text=hint, required=required)

    def to_python(self, value: object) -> str:
        return str(value or "").replace("\r\n", "\n").strip()

    def validate(self, value: object) -> None:
        """A blank goes through, to be refused with the reason that it is needed."""


class ShortLine(Line):
    widget = forms.TextInput(attrs={"class": "input--short"})


class Text(Line):
    widget = forms.Textarea(attrs={"rows": 3})


class Day(forms.DateField):
    widget = forms.DateInput(attrs={"type": "date"}, format="%Y-%m-%d")

    def __init__(self, label: str, *, required: bool = True) -> None:
        invalid = "Give a real date, with its month, day and four-digit year."
        messages = {"required": "Give the date.", "invalid": invalid}
        super().__init__(label=label, required=required, error_messages=messages)

    def validate(self, value: date | None) -> None:
        super().validate(value)
        if value and not 1900 <= value.year <= 2200:
            raise forms.ValidationError(f"The year reads {value.year}. Give all four digits.")


class Pick(forms.ChoiceField):
    def __init__(self, label: str, choices: Any = (), *, radio: bool = False) -> None:
        super().__init__(
            label=label,
            choices=choices,
            widget=forms.RadioSelect if radio else forms.Select,
            error_messages=dict.fromkeys(("required", "invalid_choice"), "Choose one."),
        )


def one_of(named: Mapping[str, object]) -> list[tuple[str, str]]:
    """Choices for a Pick. Among several, none is chosen until a person chooses."""
    choices = [(key, str(thing)) for key, thing in named.items()]
    return choices if len(choices) == 1 else [("", "Choose…"), *choices]


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class Pdf(forms.FileField):
    input_class: type[forms.FileInput] = forms.FileInput
    accept, max_bytes = ".pdf,application/pdf", MAX_PDF_BYTES

    def __init__(self, label: str, hint: str = "", *, required: bool = True) -> None:
        # hx-preserve keeps the chosen file when the form comes back with an error elsewhere.
        attrs = {"accept": self.accept, "data-max-bytes": self.max_bytes, "hx-preserve": True}
        super().__init__(
            label=label,
            help_text=hint,
            required=required,
            widget=self.input_class(attrs),
            error_messages={"required": "Choose a file.", "empty": "This file is empty."},
        )


class Pdfs(Pdf):
    input_class = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile[bytes]]:
        clean_one = super().clean
        return [upload for each in data or [None] if (upload := clean_one(each))]


class Photos(Pdfs):
    accept, max_bytes = "image/jpeg,image/png", MAX_PHOTO_BYTES
