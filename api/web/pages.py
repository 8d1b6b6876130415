"""The HTML pages, under a policy that lets them load and run only this server's own files."""

from collections.abc import Sequence
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from api import limits
from api.http.dependencies import ServicesDep
from api.web.texts import page_language, texts

router = APIRouter()

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
)
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)


@router.get("/")
async def chat(request: Request, services: ServicesDep) -> HTMLResponse:
    return _page("chat.html", request, services.settings.brand_name)


@router.get("/embed")
async def embedded_chat(request: Request, services: ServicesDep) -> HTMLResponse:
    settings = services.settings
    return _page("chat.html", request, settings.brand_name, ("'self'", *settings.widget_origins))


@router.get("/desk")
async def desk(request: Request, services: ServicesDep) -> HTMLResponse:
    """The page holds no data: it asks for the desk key, and sends it with every request."""
    return _page("desk.html", request, services.settings.brand_name)


def _page(
    template: str, request: Request, brand: str, framed_by: Sequence[str] = ("'none'",)
) -> HTMLResponse:
    language = page_language(
        request.query_params.get("lang", ""), request.headers.get("accept-language", "")
    )
    html = _TEMPLATES.get_template(template).render(
        brand=brand,
        language=language,
        texts=texts(),
        t=texts()[language],
        longest_message=limits.MESSAGE_CHARACTERS,
    )
    headers = {
        "Content-Security-Policy": f"{_POLICY}; frame-ancestors {' '.join(framed_by)}",
        "Cache-Control": "no-cache",
        "Referrer-Policy": "no-referrer",
        "Vary": "Accept-Language",
        "X-Content-Type-Options": "nosniff",
    }
    return HTMLResponse(html, headers=headers)
