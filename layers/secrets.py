"""Keeping passwords out of all that others may read: logs, errors, reports and saved files."""

from __future__ import annotations

import html
import re

_KEY = r"(?<![a-z0-9])(?:ssl)?(?:password|passwd|pwd)"
_KEY_IN_URL = r"(?:password|passwd|pwd|(?:\w+[-_])*(?:token|key|secret|sig|signature|credential)|apikey)"
# A message may have cut the source short, before the closing quote.
_QUOTED = r"""'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?|\{(?:\}\}|[^}\n])*\}?"""
_SECRETS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"""(?P<kept>\w\w://?[^\s:/@'"]*):[^\s/]*(?=@)""",  # https://user:secret@host
        r"""(?P<kept>\b(?:OCI|ODBC|georaster):[^\s/@,;=]+)/[^\s@,]+""",  # OCI:user/secret@host
        rf"""(?P<kept>[?&]{_KEY_IN_URL}=)[^\s&|'"”]+""",  # ?token=secret
        rf"(?P<kept>;)\s*{_KEY}\s*=(?:{_QUOTED}|[^;\n]*);?",  # ;PWD=secret;
        rf"(?P<kept>) ?(?<![?&]){_KEY}\s*=\s*(?:{_QUOTED}|(?:\\.|[^\s”])*)",  # password='secret'
    )
]


def without_secrets(text: str) -> str:
    """`text` less the passwords and access keys of any data sources in it. A database's URI stays valid."""
    for secret in _SECRETS:
        text = secret.sub(r"\g<kept>", text)
    return text


def markup_without_secrets(markup: str) -> str:
    """For HTML or XML, in which quotes may be escaped and a value may end at a tag."""

    def cleaned(between_tags: re.Match[str]) -> str:
        text = html.unescape(between_tags[0])
        return between_tags[0] if without_secrets(text) == text else html.escape(without_secrets(text))

    return re.sub(r"(?<=>)[^<]+", cleaned, markup)
