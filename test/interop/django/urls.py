from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, URLResolver, include, path


def home(request: HttpRequest) -> HttpResponse:
    return render(request, "home.html", {"user": request.user})


def signet_logout_url(request: HttpRequest) -> str:
    query = {
        "id_token_hint": request.session["oidc_id_token"],
        "post_logout_redirect_uri": request.build_absolute_uri("/"),
    }
    return f"{settings.ISSUER}/logout?{urlencode(query)}"


urlpatterns: list[URLPattern | URLResolver] = [
    path("", home),
    path("oidc/", include("mozilla_django_oidc.urls")),
]
