"""Why an output cannot be written, and what to do about it."""

from __future__ import annotations

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingException

from ...i18n import tr
from ..secrets import without_secrets


class WriteError(Exception):
    """In words for the user, which end a sentence."""


@contextmanager
def explained(output: str, place: str) -> Iterator[None]:
    """Turns a failure to write into an error that names the output."""
    try:
        yield
    except (OSError, WriteError, QgsProcessingException) as error:
        reason = (error.strerror if isinstance(error, OSError) else None) or str(error)
        text = tr("Output {output} cannot be written to {path}: {reason}.").format(
            output=output, path=without_secrets(place), reason=without_secrets(reason).rstrip(". \n")
        )
        raise QgsProcessingException(f"{text} {_advice(error)}".strip()) from None


def _advice(error: Exception) -> str:
    code = error.errno if isinstance(error, OSError) else None
    if code in (errno.ENOSPC, errno.EDQUOT):
        return tr("Make room on the disk, or choose another.")
    if code in (errno.ENOENT, errno.ENOTDIR):
        return tr("Choose a folder that exists.")
    if code in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY) or "is locked" in str(error):
        return tr("Close the file wherever it is open, in QGIS too, or choose a place where you may write.")
    return tr("Choose another name.") if code == errno.EISDIR else ""
