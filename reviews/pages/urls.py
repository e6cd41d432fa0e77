from django.urls import include, path

from reviews.pages import actions, library, overview, pours, register, tabs
from reviews.pages.forms import agency, contractor, opening, releases, review, site, site_conditions
from reviews.pages.forms.pours import CancelPourForm, ChangePourForm, PlanPourForm

# Each is served at submittals/ID/NAME/, under the route name submittal_NAME.
ON_THEIR_OWN_PAGE = {
    "heading": opening.EditHeadingForm,
    "start": contractor.StartForm,
    "submit": contractor.SubmitForm,
    "withdraw": contractor.WithdrawForm,
    "discard": contractor.DiscardForm,
    "revise": contractor.ReviseForm,
    "send_back": review.SendBackForm,
    "revoke": agency.RevokeForm,
    "cancel_request": agency.CancelRequestForm,
    "assign": agency.AssignForm,
    "change_due": agency.DueForm,
    "record_acceptance": agency.AcceptanceForm,
    "plan_pour": PlanPourForm,
    "certify": site.CertifyForm,
    "inspect": site.InspectionForm,
    "release_to_pour": releases.ReleaseToPourForm,
    "release_for_removal": releases.ReleaseForRemovalForm,
}
ON_THE_OVERVIEW = {
    "upload": contractor.UploadForm,
    "review": review.ReviewForm,
    "decide": review.DecideForm,
}
ON_A_CONDITION = {
    "evidence": site_conditions.EvidenceForm,
    "close": site_conditions.CloseConditionForm,
    "figures": site_conditions.FiguresForm,
    "reopen": site_conditions.ReopenConditionForm,
}
ON_A_POUR = {"change": ChangePourForm, "cancel": CancelPourForm}

submittal = [
    path("", overview.submittal, name="submittal"),
    path("overview/", overview.overview, name="submittal_overview"),
    path("changes/", tabs.changes, name="submittal_changes"),
    path("comments/", tabs.comments, name="submittal_comments"),
    path("conditions/", tabs.conditions, name="submittal_conditions"),
    path("history/", tabs.history, name="submittal_history"),
    *(
        path(f"{name.replace('_', '-')}/", view, {"form_class": form}, f"submittal_{name}")
        for view, forms in (
            (actions.on_revision, ON_THEIR_OWN_PAGE),
            (overview.overview_action, ON_THE_OVERVIEW),
        )
        for name, form in forms.items()
    ),
]

urlpatterns = [
    path("", register.home, name="home"),
    path("submittals/", register.register, name="register"),
    path(
        "submittals/new/",
        actions.open_submittal,
        {"form_class": opening.NewSubmittalForm},
        "submittal_new",
    ),
    path(
        "submittals/request/",
        actions.open_submittal,
        {"form_class": opening.RequestForm},
        "submittal_request",
    ),
    path("submittals/<int:pk>/", include(submittal)),
    path("designs/<int:pk>/workings/", overview.workings, name="design_workings"),
    path("designs/<int:pk>/remove/", actions.remove_design, name="design_remove"),
    path("files/<int:pk>/replace/", actions.replace_file, name="file_replace"),
    path("files/<int:pk>/remove/", actions.remove_file, name="file_remove"),
    path("comments/<int:pk>/reply/", actions.reply, name="comment_reply"),
    *(
        path(
            f"conditions/<int:pk>/{name}/",
            actions.on_condition,
            {"form_class": form},
            f"condition_{name}",
        )
        for name, form in ON_A_CONDITION.items()
    ),
    path("pours/<int:pk>/", pours.pour, name="pour"),
    *(
        path(f"pours/<int:pk>/{name}/", actions.on_pour, {"form_class": form}, f"pour_{name}")
        for name, form in ON_A_POUR.items()
    ),
    path("releases/<int:pk>/withdraw/", actions.withdraw_release, name="release_withdraw"),
    path("exhibits/<int:pk>/", tabs.exhibit, name="exhibit"),
    path("standard-conditions/", library.standard_conditions, name="standard_conditions"),
    path(
        "standard-conditions/<int:pk>/remove/",
        library.remove_standard_condition,
        name="standard_condition_remove",
    ),
]
