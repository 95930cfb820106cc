"""Puts the routes together, behind the checks that every request gets."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import asdict

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.trustedhost import TrustedHostMiddleware
from fastapi.responses import JSONResponse

from timberlint import InputError, Problem, __version__
from timberlint.api.choices import Choices, Settings
from timberlint.api.messages import as_input_error
from timberlint.web import abandoning, api, editor, openapi, page, pasting, review
from timberlint.web.requests import Site

LOOPBACK = ("localhost", "127.0.0.1")
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def create_app(settings: Settings, hosts: Sequence[str] = (), largest_body: int = 16 * 2**20) -> FastAPI:
    """Return the application. It answers only to this machine's own names and to ``hosts``."""
    app = FastAPI(
        title="timberlint",
        version=__version__,
        servers=openapi.SERVERS,
        # FastAPI's own documentation pages load from a CDN.
        docs_url=None,
        redoc_url=None,
        # A redirect would drop a proxy's prefix.
        redirect_slashes=False,
    )
    # The second engine shares its networks between checks, so a job that used it could not be stopped safely.
    app.state.site = Site(Choices(settings).but(engine="native"), largest_body)
    app.state.turns = asyncio.Semaphore(abandoning.MOST_AT_ONCE)
    app.include_router(api.router)
    for router in (editor.router, pasting.router, review.router):
        app.include_router(router, prefix="/editor", include_in_schema=False)
    app.include_router(page.router, include_in_schema=False)

    @app.exception_handler(RequestValidationError)
    async def refuse(request: Request, error: RequestValidationError) -> Response:
        faults = (Problem("", None, str(each["loc"][-1]), f"{each['msg']}.") for each in error.errors())
        return JSONResponse({"problems": [asdict(each) for each in faults]}, 422)

    @app.middleware("http")
    async def answer(request: Request, proceed: Callable[[Request], Awaitable[Response]]) -> Response:
        try:
            response = await proceed(request)
        except Exception as error:
            problems = [asdict(problem) for problem in as_input_error(error).problems]
            response = JSONResponse({"problems": problems}, 422 if isinstance(error, InputError) else 500)
        response.headers.update(_HEADERS)
        return response

    # Another site could otherwise point its own name at this machine, and read the answers.
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=[*LOOPBACK, *hosts], www_redirect=False)
    return app
