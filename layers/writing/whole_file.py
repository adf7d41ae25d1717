"""One file, written whole or not at all, outside a tool."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from ..files import Location
from . import publishing
from .destinations import Destination
from .drafts import Draft
from .failures import explained
from .guards import Guards, UsedLayer


def write_whole(path: Path, write: Callable[[Path], object], name: str, layers: Sequence[UsedLayer] = ()) -> None:
    """`write` fills a draft, which then replaces `path`. A `QgsProcessingException` says why not, calling it `name`.

    None of the `layers`, which come from `UsedLayer.in_project`, may be edited in that file.
    """
    with explained(name, str(path)):
        destination = Destination.of_file(str(path))
    guards, location = Guards(layers=layers), Location(path)
    guards.claim(name, destination, [location])
    with explained(name, str(path)):
        publishing.check_replaceable(path)
        draft = Draft(location)
    try:
        with explained(name, str(path)):
            draft.write_file(write)
        guards.check_edits()
        with explained(name, str(path)), ExitStack() as undo:
            publishing.move_files(draft, undo)
            undo.pop_all()
        draft.remove()
    finally:
        draft.remove(keep_earlier=True)
