"""The decision lists of one direction, by tag, and their form as bytes.

That form, which model format 1 stores, is JSON Lines. The first line maps each tag to the number of
a later line, so tags with equal lists share one. Each later line is `[rules, exceptions]`: an array
of the fields of each `Clause`, and an object from input to output.
"""

import json
from collections.abc import Callable, Iterator, Mapping

from morph.errors import ModelError
from morph.rules.clause import Clause
from morph.rules.decision_list import DecisionList

FORMAT = 1


class RuleSet(Mapping[str, DecisionList]):
    def __init__(self, lists: Mapping[str, DecisionList]) -> None:
        self._numbers = {tag: number for number, tag in enumerate(lists)}
        self._lists = dict(enumerate(lists.values()))
        self._read: Callable[[str], DecisionList] = lists.__getitem__

    @classmethod
    def on_demand(
        cls, numbers: Mapping[str, int], read: Callable[[str], DecisionList]
    ) -> "RuleSet":
        """Each list is read when it is first used. Tags with the same number share a list."""
        rule_set = cls({})
        rule_set._numbers, rule_set._read = dict(numbers), read
        return rule_set

    def __getitem__(self, tag: str) -> DecisionList:
        number = self._numbers[tag]
        if number not in self._lists:
            self._lists[number] = self._read(tag)
        return self._lists[number]

    def __contains__(self, tag: object) -> bool:
        return tag in self._numbers

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __reduce__(self) -> tuple[type["RuleSet"], tuple[dict[str, DecisionList]]]:
        return type(self), (dict(self),)

    def to_bytes(self) -> bytes:
        lines: dict[bytes, int] = {}
        tags = {tag: lines.setdefault(_serialise(self[tag]), len(lines) + 1) for tag in self}
        return b"\n".join([_json({"format": FORMAT, "tags": tags}), *lines, b""])

    @classmethod
    def from_bytes(cls, data: bytes) -> "RuleSet":
        """Read what `to_bytes` wrote."""
        lines = data.split(b"\n")
        try:
            header = json.loads(lines[0])
            if header["format"] != FORMAT:
                raise ModelError(
                    f"the decision lists have format {header['format']}; "
                    f"this release reads format {FORMAT}"
                )
            stored = {tag: lines[number] for tag, number in header["tags"].items()}
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(f"the decision lists are damaged: {error}") from error
        return cls.on_demand(header["tags"], lambda tag: _parse(tag, stored[tag]))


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
