import os

ISSUER: str = os.environ["OIDC_ISSUER"]

# mozilla-django-oidc does not read the discovery document.
OIDC_OP_AUTHORIZATION_ENDPOINT: str = f"{ISSUER}/authorize"
OIDC_OP_TOKEN_ENDPOINT: str = f"{ISSUER}/oauth/token"
OIDC_OP_USER_ENDPOINT: str = f"{ISSUER}/userinfo"
OIDC_OP_JWKS_ENDPOINT: str = f"{ISSUER}/.well-known/jwks.json"
OIDC_RP_CLIENT_ID: str = os.environ["OIDC_CLIENT_ID"]
OIDC_RP_CLIENT_SECRET: str = os.environ["OIDC_CLIENT_SECRET"]
OIDC_RP_SIGN_ALGO: str = "RS256"
OIDC_USE_PKCE: bool = True
OIDC_STORE_ID_TOKEN: bool = True
OIDC_OP_LOGOUT_URL_METHOD: str = "urls.signet_logout_url"

AUTHENTICATION_BACKENDS: list[str] = ["mozilla_django_oidc.auth.OIDCAuthenticationBackend"]
LOGIN_REDIRECT_URL: str = "/"
LOGOUT_REDIRECT_URL: str = "/"

SECRET_KEY: str = os.environ["APP_SECRET"]
ALLOWED_HOSTS: list[str] = ["127.0.0.1"]
ROOT_URLCONF: str = "urls"
DATABASES: dict[str, dict[str, str]] = {
    "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["APP_DATABASE"]},
}
INSTALLED_APPS: list[str] = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "mozilla_django_oidc",
]
MIDDLEWARE: list[str] = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
]
TEMPLATES: list[dict[str, object]] = [
    {"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [os.path.dirname(__file__)]},
]
