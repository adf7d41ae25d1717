"""A second copy of the plugin that sees numpy 1.x as on Windows, where the default integer has 32 bits.

Its source is rewritten as it loads, so that every call which picks the default integer gives int32. Results that
are indices, such as those of `argsort`, have 64 bits on Windows too.
"""

import ast
import importlib
import importlib.machinery
import importlib.util
import sys

import numpy as np

from reliable_siting.scripts.qgis_profile import ROOT

NAME = "narrow_reliable_siting"
_CREATE = {"arange", "array", "asarray", "full", "tile", "where", "zeros", "ones", "empty", "astype", "fromiter"}
_ADD_UP = {"sum", "cumsum", "prod", "cumprod"}


def narrowed(function, *arguments, **options):
    result, given = function(*arguments, **options), [*arguments, *options.values()]
    if not isinstance(result, np.ndarray) or result.dtype != np.int64 or any(part is np.int64 for part in given):
        return result
    given.append(getattr(function, "__self__", None))
    if function.__name__ == "arange":
        inherits = any(isinstance(part, np.int64) for part in given)
    elif function.__name__ == "astype":
        inherits = False
    else:
        # A fill value gives `full` its type, and a shape does not.
        parts = {"full": given[1:], "tile": given[:1]}.get(function.__name__, given)
        inherits = any(map(_has_wide_numbers, parts)) and not any(part is int for part in given)
    fits = not result.size or -(2**31) <= result.min() <= result.max() < 2**31
    return (
        result if inherits or (not fits and function.__name__ not in {"astype", *_ADD_UP}) else result.astype(np.int32)
    )


def _has_wide_numbers(part):
    if isinstance(part, (list, tuple)):
        return any(map(_has_wide_numbers, part[:10]))
    return getattr(part, "dtype", None) == np.int64 or getattr(part, "typecode", "") == "q"


class _Rewrite(ast.NodeTransformer):
    def visit_Call(self, node):
        self.generic_visit(node)
        if getattr(node.func, "attr", "") in _CREATE | _ADD_UP:
            node.func, node.args = ast.Name("narrowed__", ast.Load()), [node.func, *node.args]
        return node


class _Loader(importlib.machinery.SourceFileLoader):
    def get_code(self, name):
        tree = _Rewrite().visit(ast.parse(self.get_data(self.path)))
        return compile(ast.fix_missing_locations(tree), self.path, "exec", dont_inherit=True)

    def exec_module(self, module):
        module.narrowed__ = narrowed
        super().exec_module(module)


class _Finder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        top, *rest = name.split(".")
        if top != NAME:
            return None
        place = ROOT.joinpath(*rest)
        file = place / "__init__.py" if place.is_dir() else place.with_suffix(".py")
        return importlib.util.spec_from_file_location(name, file, loader=_Loader(name, str(file)))


def module(name):
    if _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)
    return importlib.import_module(f"{NAME}.{name}")
