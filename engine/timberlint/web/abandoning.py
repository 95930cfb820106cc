"""Runs a route's work only for as long as its client waits for the answer."""

import asyncio
import inspect
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, TypeVar

from fastapi import HTTPException, Request

from timberlint.web.threads import Job

T = TypeVar("T")

MOST_AT_ONCE = 40
_SECONDS_BETWEEN_TRIES = 0.02
# nginx's status for a client that has closed its connection. Nobody receives it.
_CLIENT_LEFT = 499


def stops_if_abandoned(route: Callable[..., T]) -> Callable[..., Awaitable[T]]:
    """Run a route in a thread that is stopped if its client leaves.

    The route must take the body, since listening for the client's leaving would discard it.
    """

    async def attended(request: Request, **arguments: Any) -> T:
        leaving = asyncio.create_task(_leaving(request))
        try:
            return await _unless_left(partial(route, **arguments), leaving, request.app.state.turns)
        finally:
            leaving.cancel()

    # FastAPI reads all three. With functools.wraps it would look through to a route that is not async.
    signature = inspect.signature(route)
    parameters = [inspect.signature(attended).parameters["request"], *signature.parameters.values()]
    attended.__name__, attended.__doc__ = route.__name__, route.__doc__
    vars(attended)["__signature__"] = signature.replace(parameters=parameters)
    return attended


async def _leaving(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def _unless_left(work: Callable[[], T], leaving: asyncio.Future[Any], turns: asyncio.Semaphore) -> T:
    async with turns:
        if leaving.done():
            raise HTTPException(_CLIENT_LEFT, "The client has left.")
        job = Job(work)
        outcome = asyncio.wrap_future(job.outcome)
        await asyncio.wait([outcome, leaving], return_when=asyncio.FIRST_COMPLETED)
        while not outcome.done():
            job.try_to_stop()
            await asyncio.wait([outcome], timeout=_SECONDS_BETWEEN_TRIES)
    if outcome.cancelled():
        raise HTTPException(_CLIENT_LEFT, "The client has left.")
    return outcome.result()
