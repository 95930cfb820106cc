"""A property that is worked out once for each object."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

__all__ = ["once"]

if TYPE_CHECKING:
    from functools import cached_property as once
else:

    class once:  # noqa: N801
        """``functools.cached_property`` as it is from Python 3.12.

        In 3.11 it holds one lock for all the objects of a class, so a large check would hold up the server.
        """

        def __init__(self, work_out: Callable[[Any], Any]) -> None:
            self._work_out, self._name, self.__doc__ = work_out, work_out.__name__, work_out.__doc__

        def __get__(self, owner: Any, kind: type | None = None) -> Any:
            return self if owner is None else owner.__dict__.setdefault(self._name, self._work_out(owner))
