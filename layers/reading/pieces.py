"""Roads that a hazard tool has cut. Each piece has the `source_id` of its road and its `share` of the length."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.support.arrays import Array
from ...i18n import tr
from ..log import Log
from .table import Source, Table

SOURCE_ID, SHARE = "source_id", "share"


def piece_fields(source: Source) -> list[str]:
    fields = source.fields
    places = [fields.indexOf(name) for name in (SOURCE_ID, SHARE)]
    return [SOURCE_ID, SHARE] if all(index >= 0 and fields[index].isNumeric() for index in places) else []


@dataclass(frozen=True)
class Pieces:
    """Per row: the id of its whole `road` and that road's number from 0, and its `share` of that."""

    table: Table
    source_ids: Array
    road: Array
    share: Array

    @classmethod
    def of(cls, table: Table) -> Pieces | None:
        """None if the rows are no pieces, as where a user's own fields happen to have those names."""
        if not piece_fields(table.source):
            return None
        ids, share = (
            np.array([value if isinstance(value, (int, float)) else np.nan for value in table.columns[name]], float)
            for name in (SOURCE_ID, SHARE)
        )
        # A road that was drawn afterwards has no values, and is whole.
        is_whole = np.isnan(ids) | np.isnan(share)
        keys = np.where(is_whole, np.nan_to_num(ids).max() + 1 + np.arange(len(ids)), ids)
        road, share = np.unique(keys, return_inverse=True)[1], np.where(is_whole, 1.0, share)
        fits = (share > 0).all() and (np.bincount(road, share) <= 1 + 1e-6).all()
        return cls(table, keys.astype(np.int64), road, share) if fits else None

    def spread(self, column: str, values: Array) -> Array:
        """An amount that was copied to all pieces of a road, shared out among them.

        One that was computed for each piece afterwards differs between them or comes after `share`, and stays.
        """
        table = self.table
        alike = np.unique(np.column_stack((self.road, np.nan_to_num(values, nan=-1))), axis=0, return_inverse=True)[1]
        alike = alike.ravel()
        count, total = np.bincount(alike)[alike], np.bincount(alike, self.share)[alike]
        if table.source.field_index(column) < table.source.field_index(SHARE):
            is_all = count == np.bincount(self.road)[self.road]
            return values * self.share / np.where(is_all, 1.0, total)
        is_even = np.bincount(alike, ~np.isclose(self.share * count, total))[alike] == 0
        return np.where(is_even, values, values * self.share / total)


def whole_amounts(table: Table, column: str, values: Array, log: Log) -> Array:
    """Each row's part of an amount that stands for a whole road, such as its cost."""
    pieces = Pieces.of(table)
    shared = pieces.spread(column, values) if pieces else values
    if not np.array_equal(shared, values, equal_nan=True):
        text = tr("Layer “{layer}”, field “{field}”: the value of a road that was cut is shared among its pieces.")
        log.note(text.format(layer=table.name, field=column))
    return shared
