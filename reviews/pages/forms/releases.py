"""Signing a pour's releases, and withdrawing one."""

from django import forms
from django.http import HttpRequest

from reviews.domain import releases
from reviews.domain.periods import today
from reviews.domain.site import PourState, Site
from reviews.models import Certification, Release, ReleaseKind
from reviews.pages.cautions import pour_terms
from reviews.pages.forms.drift import DriftForm
from reviews.pages.forms.fields import Text
from reviews.pages.forms.pours import PourForm, SiteForm


class ReleaseForm(PourForm):
    kind: ReleaseKind
    button = "Sign the release"
    template = "reviews/forms/release.html"

    note = Text("Note on the record", required=False)

    def prepare(self) -> None:
        super().prepare()
        self.requirements = releases.requirements_of(self.state, self.revision, self.kind)


class ReleaseToPourForm(ReleaseForm, DriftForm):
    action, heading, kind = "release_to_pour", "Release to pour", ReleaseKind.POUR
    explanation = "Concrete may be placed for this one pour once you sign. A sealed record is made."
    done = "The pour is released."

    def candidates(self, site: Site) -> list[PourState]:
        return [each for each in site.pours if each.awaits_release]

    def terms(self) -> dict[str, object]:
        return pour_terms(self.revision, self.drift)

    def date_has_passed(self) -> bool:
        return bool(self.pour and self.pour.date and self.pour.date < today())

    def same_letters(self) -> list[Certification]:
        """Filed for another pour, or void. It may be right to use again, but the signer is told."""
        letter = self.state.certification if self.state else None
        if self.state is None or letter is None or letter.file is None:
            return []
        same = Certification.objects.filter(
            pour__submittal=self.revision.submittal_id, file__sha256=letter.file.sha256
        )
        return [each for each in same.select_related("pour") if not self.state.can_rest_on(each)]

    def perform(self) -> None:
        releases.release_to_pour(
            self.revision,
            actor=self.actor,
            note=self.cleaned_data["note"],
            pour=self.pour,
            drift=self.drift_answer(),
        )


class ReleaseForRemovalForm(ReleaseForm):
    action, heading, kind = "release_for_removal", "Release for removal", ReleaseKind.REMOVAL
    explanation = "This pour’s forms and falsework may come down once you sign."
    done = "The pour is released for removal."

    def candidates(self, site: Site) -> list[PourState]:
        standing = [each for each in site.pours if each.awaits_removal]
        return [each for each in standing if each.pour.placed_at] or standing

    def perform(self) -> None:
        note = self.cleaned_data["note"]
        releases.release_for_removal(self.revision, actor=self.actor, note=note, pour=self.pour)


class WithdrawReleaseForm(SiteForm):
    action = "withdraw_release"
    explanation = "It stops at once, and the contractor is told. Work resumes on a new release."
    button, done = "Withdraw the release", "The release is withdrawn."
    dangerous = True

    reason = Text("Why it is withdrawn")
    work_unchanged = forms.BooleanField(
        label="The work is unchanged, so its papers still count",
        help_text="Leave this clear if it was damaged, moved or rebuilt. It then needs new ones.",
        required=False,
    )

    def __init__(self, request: HttpRequest, release: Release) -> None:
        self.release, self.pour = release, release.pour
        super().__init__(request, release.revision)
        self.heading = f"Withdraw the {release.get_kind_display().lower()}"

    def perform(self) -> None:
        releases.withdraw_release(self.release, actor=self.actor, **self.cleaned_data)
