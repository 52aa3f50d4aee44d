from collections.abc import Mapping

from morph.tagging.weights import Plan, Value

def best(
    features: tuple[Mapping[Value, bytes], ...], plan: Plan, values: tuple[Value, ...], /
) -> int: ...
