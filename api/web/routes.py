"""Everything that the application serves to a browser."""

from fastapi import APIRouter

from api.web import assets, pages, sheets

router = APIRouter()
router.include_router(pages.router, include_in_schema=False)
router.include_router(assets.router, include_in_schema=False)
router.include_router(sheets.router)
