"""Settings, read from the environment. docs/operating.md lists every variable.

Importing this module writes nothing, so that `check_design` needs no data folder.
"""

import os
import secrets
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from csp.constants import NONE, SELF

from formcheck import __version__, environment, limits

django_stubs_ext.monkeypatch()

# Folders. A wheel carries templates, static files and examples inside this package.

_PACKAGE = Path(__file__).resolve().parent
_INSTALLED = (_PACKAGE / "templates").is_dir()
BASE_DIR = _PACKAGE if _INSTALLED else _PACKAGE.parent
EXAMPLES_DIR = BASE_DIR / "examples"
_DEFAULT_DATA = Path.home() / ".formcheck" if _INSTALLED else BASE_DIR / "data"
DATA_DIR = Path(environment.text("FORMCHECK_DATA") or _DEFAULT_DATA).expanduser().resolve()
KEYS_DIR = DATA_DIR / "keys"

# Until `migrate` stores it, the key is a random one that lasts as long as this process.
SECRET_KEY_FILE = KEYS_DIR / "secret.key"
SECRET_KEY = SECRET_KEY_FILE.read_text() if SECRET_KEY_FILE.exists() else secrets.token_urlsafe(64)
DEBUG = environment.switch("FORMCHECK_DEBUG")

# Address and TLS

BASE_URL = environment.origin("FORMCHECK_URL", "http://127.0.0.1:8000")
_HTTPS = BASE_URL.startswith("https://")
ALLOWED_HOSTS = [urlsplit(BASE_URL).hostname or "", "127.0.0.1", "localhost", "[::1]"]
CSRF_TRUSTED_ORIGINS = [BASE_URL]
# The server speaks no TLS, so an https address means that a proxy stands in front.
TRUSTED_PROXY = environment.text("FORMCHECK_TRUSTED_PROXY", "127.0.0.1" if _HTTPS else "")
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = _HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _HTTPS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _HTTPS
WEB_PROCESSES = environment.count("FORMCHECK_WEB_PROCESSES", min(os.cpu_count() or 1, 4))
REQUESTS_PER_MINUTE = environment.count("FORMCHECK_REQUESTS_PER_MINUTE", limits.REQUESTS_PER_MINUTE)
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        "script-src": [SELF],
        "style-src": [SELF],
        "img-src": [SELF, "data:"],
        "font-src": [SELF],
        "connect-src": [SELF],
        "form-action": [SELF],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
    }
}

# Application

INSTALLED_APPS = [
    "formcheck",
    "accounts",
    "materials",
    "calcs",
    "reviews",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "csp",
    "django_htmx",
    "django_q",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
    "template_partials",
]
MIDDLEWARE = [
    "formcheck.health.HealthMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "formcheck.logs.RequestLogMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "formcheck.guards.LimitsMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "accounts.middleware.AgencyMiddleware",
    "formcheck.refusals.RefusalMiddleware",
]
ROOT_URLCONF = "formcheck.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "accounts.middleware.agency_context",
            ]
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"
LANGUAGE_CODE = "en-us"
USE_I18N = False
TIME_ZONE = "UTC"  # pages and due dates use the agency's own zone

# Database and caches

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
DATABASES: dict[str, dict[str, Any]] = {
    "default": environ.Env.db_url_config(_database_url)
    if (_database_url := environment.address("DATABASE_URL", "postgres", "postgresql", "sqlite"))
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "formcheck.sqlite3"}
}
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # SQLite has no row locks, so a transaction takes the write lock as it begins.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
CACHES = {
    # In the database, so that every process counts the same failed sign-ins.
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "formcheck_cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    },
    "local": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 10_000},
    },
}

# Files

MEDIA_ROOT = DATA_DIR / "files"
SCRATCH_DIR = DATA_DIR / "tmp"  # beside the files, so that storing an upload is a rename
FILE_UPLOAD_HANDLERS = [
    "django.core.files.uploadhandler.MemoryFileUploadHandler",
    "reviews.records.receiving.DiskAwareUploadHandler",
]
FILE_UPLOAD_PERMISSIONS = 0o600
FILE_UPLOAD_DIRECTORY_PERMISSIONS = 0o700
DATA_UPLOAD_MAX_MEMORY_SIZE = limits.MAX_BODY_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = limits.MAX_FORM_FIELDS
DATA_UPLOAD_MAX_NUMBER_FILES = limits.MAX_FILES_PER_REQUEST
STORAGES: dict[str, dict[str, Any]] = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if _bucket := environment.text("FORMCHECK_S3_BUCKET"):
    STORAGES["default"] = {
        "BACKEND": "storages.backends.s3.S3Storage",
        "OPTIONS": {
            "bucket_name": _bucket,
            "endpoint_url": environment.text("FORMCHECK_S3_ENDPOINT") or None,
            "file_overwrite": False,
            "max_memory_size": 8 * limits.MEGABYTE,
        },
    }
STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static"]
WHITENOISE_USE_FINDERS = True  # served where they lie, so there is nothing to collect

# Mail

DEFAULT_FROM_EMAIL = environment.text("FORMCHECK_FROM_EMAIL", "formcheck@localhost")
_MAIL_URL = environment.address("EMAIL_URL", "smtp", "smtp+tls", "smtp+ssl")
MAIL_IS_SET = bool(_MAIL_URL)
EMAIL_TIMEOUT = 10
if MAIL_IS_SET:
    globals().update(environ.Env.email_url_config(_MAIL_URL))
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"

# Sign-in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 12},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_EMAIL_VERIFICATION = "none"  # only an administrator sets an address
ACCOUNT_ADAPTER = "accounts.adapters.AccountAdapter"
ACCOUNT_FORMS = {"login": "accounts.forms.SignInForm"}
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_LOGOUT_REDIRECT_URL = LOGIN_URL
ACCOUNT_REAUTHENTICATION_METHODS = ["password", "mfa"]
ACCOUNT_RATE_LIMITS = {
    "login": "120/m/ip",  # a whole office may share one address
    "confirm_identity": "5/5m/user",
}
PASSWORD_RESET_TIMEOUT = 2 * 3600
MFA_ADAPTER = "accounts.adapters.SecondFactorAdapter"
MFA_ALLOW_UNVERIFIED_EMAIL = True
MFA_TOTP_ISSUER = "Formcheck"
MFA_TOTP_TOLERANCE = 1
SOCIALACCOUNT_ADAPTER = "accounts.single_sign_on.SingleSignOnAdapter"
SOCIALACCOUNT_LOGIN_ON_GET = True  # the policy's form-action forbids a form that leaves the site
if _issuer := environment.text("FORMCHECK_OIDC_ISSUER"):
    _provider = {
        "provider_id": "agency",
        "name": environment.text("FORMCHECK_OIDC_NAME", "single sign-on"),
        "client_id": environment.required("FORMCHECK_OIDC_CLIENT_ID", because="an issuer"),
        "secret": environment.required("FORMCHECK_OIDC_CLIENT_SECRET", because="an issuer"),
        "settings": {
            "server_url": _issuer.rstrip("/"),
            "oauth_pkce_enabled": True,
            "verified_email": environment.switch("FORMCHECK_OIDC_TRUST_EMAIL"),
        },
    }
    SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [_provider]}}

# API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["accounts.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": [
        "formcheck.parsers.BoundedJSONParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_METADATA_CLASS": None,  # the schema describes the routes, so OPTIONS is not offered
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "PAGE_SIZE": 50,
    "EXCEPTION_HANDLER": "formcheck.refusals.api_exception_handler",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Formcheck API",
    "DESCRIPTION": "Check formwork and falsework designs, and take them through review.",
    "VERSION": __version__,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "OAS_VERSION": "3.1.0",  # the result's schema comes from pydantic, which writes JSON Schema
    "ENUM_NAME_OVERRIDES": {
        "HoldPoint": "reviews.models.HoldPoint",
        "ProductKind": "materials.models.ProductKind",
        "State": "reviews.models.State",
        "CheckStatus": [(key, key) for key in ("pass", "marginal", "incomplete", "fail")],
    },
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

# Jobs. A job whose worker died is taken up again after `retry` seconds.

Q_CLUSTER = {
    "name": "formcheck",
    "orm": "default",
    "workers": environment.count("FORMCHECK_WORKERS", 2),
    "timeout": 600,
    "retry": 630,
    "max_rss": 400_000,  # KB. A worker that has set a long report is replaced, to free it
    "poll": 0.5,
    "catch_up": False,
    "daemonize_workers": False,  # a job may start a process of its own
    "cache": "local",  # its twice-a-second status is not worth a database write
}

# Logs

_LOG_LEVEL = environment.choice("FORMCHECK_LOG_LEVEL", "warning", "info", "error")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "text": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"},
        "json": {"()": "formcheck.logs.JsonFormatter"},
    },
    "handlers": {
        "stderr": {
            "class": "logging.StreamHandler",
            "formatter": environment.choice("FORMCHECK_LOG_FORMAT", "text", "json"),
        }
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "formcheck": {"level": _LOG_LEVEL.upper()},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # the request log has every 4xx already
        "waitress.queue": {"level": "ERROR"},
    },
}
