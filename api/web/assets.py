"""Scripts, styles and fonts, and the operator's colour and logo."""

import json
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from api.http.dependencies import ServicesDep
from api.sheets import FONT_FILES
from api.web.texts import texts

router = APIRouter()

_HERE = Path(__file__).parent
_STATIC = StaticFiles(directory=_HERE / "static")
# Browsers ask whether a file has changed, so an upgrade never mixes old scripts with new ones.
_HEADERS = {"Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff"}
_SCRIPT = "text/javascript; charset=utf-8"


@router.get("/static/{path:path}")
async def static_file(path: str, request: Request) -> Response:
    response = await _STATIC.get_response(path, request.scope)
    response.headers.update(_HEADERS)
    if path.endswith(".js"):
        response.headers["Content-Type"] = _SCRIPT  # Windows' registry may name another type.
    return response


@router.get("/fonts/{weight}.ttf")
async def font(weight: Literal["regular", "bold"]) -> FileResponse:
    headers = {**_HEADERS, "Cache-Control": "max-age=604800"}
    return FileResponse(FONT_FILES[weight], headers=headers, media_type="font/ttf")


@router.get("/brand.css")
async def brand_colour(services: ServicesDep) -> Response:
    rule = f":root, :host {{ --brand: {services.settings.brand_colour}; }}"
    return Response(rule, headers=_HEADERS, media_type="text/css")


@router.get("/logo")
def logo(services: ServicesDep) -> Response:
    """The operator's file, else a gear in the brand's colour."""
    settings = services.settings
    # An SVG that is opened by itself could run scripts on this origin.
    policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"
    headers = {**_HEADERS, "Content-Security-Policy": policy}
    if settings.brand_logo:
        return FileResponse(settings.brand_logo, headers=headers)
    gear = (_HERE / "static" / "gear.svg").read_text("utf-8")
    coloured = gear.replace("currentColor", settings.brand_colour)
    return Response(coloured, headers=headers, media_type="image/svg+xml")


@router.get("/widget.js")
def widget(services: ServicesDep) -> Response:
    """The script for other sites, in a block that gives it its settings and hides its names."""
    labels = {language: own["widget"] for language, own in texts().items()}
    settings = json.dumps({"name": services.settings.brand_name, "labels": labels})
    script = (_HERE / "static" / "widget" / "launcher.js").read_text("utf-8")
    block = f'"use strict";\n{{\nconst settings = {settings};\n{script}}}\n'
    return Response(block, headers=_HEADERS, media_type=_SCRIPT)
