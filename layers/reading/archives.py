"""Files as GDAL names them, also those inside an archive."""

from __future__ import annotations

import bz2
import os
import re
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

_CHUNK = 2**22
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\.)")


def is_archive(path: Path) -> bool:
    """A KMZ file is one where GDAL was built without the driver that reads it."""
    suffix = path.suffix.lower()
    return suffix in (".zip", ".tar", ".tgz", ".gz") or (suffix == ".kmz" and gdal.GetDriverByName("LIBKML") is None)


def members(path: Path) -> list[str]:
    """The files and folders in an archive, or any other file itself."""
    if not is_archive(path):
        return [str(path)]
    if path.suffix.lower() == ".gz" and not path.stem.lower().endswith(".tar"):
        return [f"/vsigzip/{path.as_posix()}"]
    root = f"/{'vsizip' if path.suffix.lower() in ('.zip', '.kmz') else 'vsitar'}/{path.as_posix()}"
    names = gdal.ReadDirRecursive(root) or []
    return [f"{root}/{name.rstrip('/')}" for name in names if not _CLUTTER.search(name)]


def suffix_of(member: str) -> str:
    return os.path.splitext(member.lower().removesuffix(".gz"))[1]


def chunks(member: str, size: int = _CHUNK) -> Iterator[bytes]:
    """A file's content, unpacked. Raises OSError if it cannot be read."""
    if member.lower().endswith(".bz2"):  # the one usual packing that GDAL lacks
        with bz2.open(member) as packed:
            try:
                yield from iter(lambda: packed.read(size), b"")
            except EOFError as error:
                raise OSError(str(error)) from None
        return
    try:
        file = gdal.VSIFOpenL(member, "rb")
        if file is None:
            raise OSError(member)
        try:
            gdal.ErrorReset()
            while chunk := gdal.VSIFReadL(1, size, file):
                yield bytes(chunk)
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise OSError(gdal.GetLastErrorMsg())
        finally:
            gdal.VSIFCloseL(file)
    except RuntimeError as error:
        raise OSError(str(error)) from None


def head(member: str, size: int = 2048) -> bytes:
    """Empty if there is no such file."""
    try:
        return next(chunks(member, size), b"")
    except OSError:
        return b""
