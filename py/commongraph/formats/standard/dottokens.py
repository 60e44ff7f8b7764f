"""The words of DOT: names in their four spellings, keywords and signs. Comments and ports are dropped."""

import re
from collections.abc import Iterator

from ...errors import InputError
from ..reading import shown

NAME = "name"

_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_QUOTED = r'"(?:[^"\\]++|\\.)*+"'
_BARE = r"-?(?:\.\d++|\d++\.\d*+)|-?(?:\w++|[^\x00-\x7f\s])++"
_TOKEN = re.compile(
    rf"(?:[\s\ufeff]++|(?://|#|```)[^\r\n]*+|/\*.*?\*/|:\s*+(?:{_QUOTED}|{_BARE}|<\w*+>))*+"
    rf"(?:(->|--|[{{}}\[\];,=])|({_BARE})|({_QUOTED}(?:\s*+\+\s*+{_QUOTED})*+)|(.)|\Z)",
    re.DOTALL,
)


def tokens(text: str) -> Iterator[tuple[str, str, int]]:
    """Each as its kind, its text and its line. A keyword or a sign is its own kind."""
    newline = "\n" if "\n" in text else "\r"
    position = counted = 0
    line = 1
    while (token := _TOKEN.match(text, position)) and (group := token.lastindex):
        word, position = token[group], token.end()
        line, counted = line + text.count(newline, counted, token.start(group)), token.start(group)
        if group == 1 or (group == 2 and word.lower() in _KEYWORDS):
            yield word.lower(), word, line
        elif group == 2:
            yield NAME, word, line
        elif group == 3:
            yield NAME, "".join(_unquoted(part) for part in re.findall(_QUOTED, word, re.DOTALL)), line
        elif word == "<":
            end = _end_of_html(text, position, line)
            yield NAME, text[position : end - 1], line
            position = end
        else:
            cause = "a quote is never closed" if word == '"' else f"{shown(word)} cannot stand here in DOT"
            raise InputError(cause, "Put an unusual name in double quotes.", line=line)


def is_bare(word: str) -> bool:
    """Whether it can be written without quotes."""
    return word.isascii() and word.isidentifier() and word.lower() not in _KEYWORDS


def _unquoted(string: str) -> str:
    """As in Graphviz, two backslashes stay two until the text is drawn."""
    return re.sub(r'(\\\\)|\\(")|\\\r?\n', r"\1\2", string[1:-1])


def quoted(text: str) -> str:
    """Graphviz takes a name that starts with % for one of its own, and draws `&amp;` as &. A backslash stops both."""
    text = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "\\" * text.startswith("%") + re.sub(r"(&#?\w++);", r"\1\\;", text) + '"'


def drawn(text: str) -> str:
    """Without the backslashes that `quoted` adds."""
    return re.sub(r"\\(\\)|\A\\(%)|(&#?\w++)\\(;)", r"\1\2\3\4", text) if "\\" in text else text


def _end_of_html(text: str, position: int, line: int) -> int:
    depth = 1
    for sign in re.compile("[<>]").finditer(text, position):
        depth += 1 if sign[0] == "<" else -1
        if not depth:
            return sign.end()
    raise InputError("a < is never closed", "The file may be cut off.", line=line)
