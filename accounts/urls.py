from allauth.account import urls as account_urls
from allauth.mfa.base import views as mfa_views
from allauth.socialaccount import views as social_views
from allauth.socialaccount.providers.openid_connect import views as oidc_views
from django.urls import include, path

from accounts import api, pages, single_sign_on

# Left out are allauth's pages for changing one's own address: an address is an identity here.
ALLAUTH_PAGES = {
    "account_change_password",
    "account_inactive",
    "account_login",
    "account_logout",
    "account_reauthenticate",
    "account_reset_password",
    "account_reset_password_done",
    "account_reset_password_from_key",
    "account_reset_password_from_key_done",
    "account_set_password",
    "account_signup",
}

own_pages = [
    path("", pages.profile, name="profile"),
    path("join/<str:secret>/", pages.join, name="join"),
    path("logo.png", pages.logo, name="logo"),
    path("tokens/new/", pages.new_token, name="new_token"),
    path("tokens/<int:pk>/revoke/", pages.revoke_token, name="revoke_token"),
]
allauth_pages = [
    *(route for route in account_urls.urlpatterns if route.name in ALLAUTH_PAGES),
    path("", pages.profile, name="mfa_index"),
    path("2fa/authenticate/", mfa_views.authenticate, name="mfa_authenticate"),
    path("2fa/reauthenticate/", mfa_views.reauthenticate, name="mfa_reauthenticate"),
    path("2fa/totp/", include("allauth.mfa.totp.urls")),
    path("2fa/recovery-codes/", include("allauth.mfa.recovery_codes.urls")),
    path("oidc/canceled/", social_views.login_cancelled, name="socialaccount_login_cancelled"),
    path("oidc/<str:provider_id>/login/", single_sign_on.begin, name="openid_connect_login"),
    path(
        "oidc/<str:provider_id>/login/callback/",
        oidc_views.callback,
        name="openid_connect_callback",
    ),
]
urlpatterns = [
    path("accounts/", include((own_pages, "accounts"))),
    path("accounts/", include(allauth_pages)),
    path("api/v1/account/", api.AccountView.as_view(), name="api-account"),
    path("api/v1/account/tokens/", api.TokensView.as_view(), name="api-tokens"),
    path("api/v1/account/tokens/<int:pk>/", api.TokenView.as_view(), name="api-token"),
]
