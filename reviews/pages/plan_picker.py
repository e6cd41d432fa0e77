"""The files that the plan viewer offers."""

from collections.abc import Sequence
from dataclasses import dataclass

from reviews.models import Attachment


@dataclass(frozen=True)
class FileChoice:
    attachment: Attachment
    text: str
    is_selected: bool


def file_choices(attachments: Sequence[Attachment]) -> list[FileChoice]:
    """The viewer opens on the first file, or else on the newest of that name and role.

    What tells namesakes apart comes first, since a narrow list cuts off the end.
    """
    choices = []
    for attachment in attachments:
        namesakes = [each for each in attachments if _name(each) == _name(attachment)]
        is_newest = attachment == max(namesakes, key=lambda each: (each.file.created_at, each.pk))
        text = attachment.label
        if len(namesakes) > 1:
            text = f"{'Newest' if is_newest else 'Older'}: {text}"
        choices.append(FileChoice(attachment, text, is_newest and attachments[0] in namesakes))
    return choices


def _name(attachment: Attachment) -> tuple[str, str]:
    return attachment.role, attachment.file.name.casefold()
