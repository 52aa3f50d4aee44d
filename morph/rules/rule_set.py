"""The decision lists of one direction, by tag, and their stored form.

The stored form is JSON Lines. The first line maps each tag to the number of a later line, so
tags with equal lists share one. Each later line is `[rules, exceptions]`: an array of the
fields of each `Clause`, and an object from input to output.
"""

import json
from collections.abc import Iterator, Mapping

from morph.errors import ModelError
from morph.rules.clause import Clause
from morph.rules.decision_list import DecisionList

FORMAT = 1


class RuleSet(Mapping[str, DecisionList]):
    def __init__(self, lists: Mapping[str, DecisionList]) -> None:
        self._lists = dict(lists)
        self._stored: dict[str, bytes] = dict.fromkeys(lists, b"")
        self._parsed: dict[bytes, DecisionList] = {}

    def __getitem__(self, tag: str) -> DecisionList:
        try:
            return self._lists[tag]
        except KeyError:
            line = self._stored[tag]
        if line not in self._parsed:
            self._parsed[line] = _parse(tag, line)
        return self._lists.setdefault(tag, self._parsed[line])

    def __contains__(self, tag: object) -> bool:
        return tag in self._stored

    def __iter__(self) -> Iterator[str]:
        return iter(self._stored)

    def __len__(self) -> int:
        return len(self._stored)

    def to_bytes(self) -> bytes:
        lines: dict[bytes, int] = {}
        tags = {
            tag: lines.setdefault(line or _serialise(self[tag]), len(lines) + 1)
            for tag, line in self._stored.items()
        }
        return b"\n".join([_json({"format": FORMAT, "tags": tags}), *lines, b""])

    @classmethod
    def from_bytes(cls, data: bytes) -> "RuleSet":
        """Read what `to_bytes` wrote. Each list is parsed when it is first used."""
        lines = data.split(b"\n")
        rule_set = cls({})
        try:
            header = json.loads(lines[0])
            if header["format"] != FORMAT:
                raise ModelError(
                    f"the decision lists have format {header['format']}; "
                    f"this release reads format {FORMAT}"
                )
            rule_set._stored = {tag: lines[number] for tag, number in header["tags"].items()}
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(f"the decision lists are damaged: {error}") from error
        return rule_set


def _json(value: object) -> bytes:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return text.encode("utf-8", "surrogatepass")


def _serialise(decision_list: DecisionList) -> bytes:
    rules = [list(rule) for rule in decision_list.rules]
    for fields in rules:
        while len(fields) > 4 and not fields[-1]:
            fields.pop()
    return _json([rules, dict(decision_list.exceptions)])


def _parse(tag: str, line: bytes) -> DecisionList:
    try:
        rules, exceptions = json.loads(line)
        return DecisionList([Clause(*fields) for fields in rules], dict(exceptions))
    except (ValueError, TypeError) as error:
        raise ModelError(f"the decision list for {tag} is damaged: {error}") from error
