"""Fitting the weights by which the default tagger chooses among readings."""

from array import array
from collections import Counter
from collections.abc import Container, Sequence
from math import log
from typing import Any

from morph.analyser.reading import KNOWN
from morph.errors import needs_extra
from morph.model.records import Value, Weights
from morph.tagging.scoring import SCALE, Labels
from morph.training.choice import Choice

with needs_extra("train"):
    import numpy as np
    from scipy.optimize import minimize
    from scipy.sparse import csr_matrix

ITERATIONS = 60
PENALTY = 3.0
# Rarer labels get no weights.
LEAST_LABEL_SHARE = 0.001
LEAST_LABEL_COUNT = 4
# Smaller weights are dropped, and so are the smallest of too many.
LEAST_WEIGHT = 0.015
MOST_WEIGHTS = 190_000
# About how sharply the loss bends for each reading that a weight applies to.
_CURVATURE = 0.03


def fit(choices: Sequence[Choice], labels_of: Labels, without: Container[str] = ()) -> Weights:
    """Maximise the probability of the right readings, under a Gaussian prior on the weights.

    The features named in `without` get no weights.
    """
    if not choices:
        return Weights(1.0, 1.0, {})
    matrix, names = _design(choices, labels_of, without)
    readings = [reading for choice in choices for reading in choice.rivals]
    priors = np.array(
        [(log(r.score), 0.0) if r.source in KNOWN else (0.0, log(r.score)) for r in readings]
    )
    right = np.array([flag for choice in choices for flag in choice.right])
    owner = np.repeat(np.arange(len(choices)), [len(choice.rivals) for choice in choices])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    importance = np.array([choice.weight for choice in choices])
    # The search takes shorter steps in the weights that apply often, and so ends much sooner.
    uses = np.concatenate([(priors**2).sum(0), np.bincount(matrix.indices, minlength=len(names))])
    step = (PENALTY + _CURVATURE * uses) ** -0.5

    def loss(steps: Any) -> tuple[float, Any]:
        weights = steps * step
        # The first two say how far to depart from taking the priors as they are.
        scores = priors @ (1 + weights[:2]) + matrix @ weights[2:]
        mass = np.exp(scores - np.maximum.reduceat(scores, starts)[owner]) + 1e-100
        total, good = np.bincount(owner, mass), np.bincount(owner, mass * right)
        error = (mass / total[owner] - mass * right / good[owner]) * importance[owner]
        gradient = np.concatenate([priors.T @ error, matrix.T @ error]) + PENALTY * weights
        cost = importance @ np.log(total / good) + PENALTY / 2 * weights @ weights
        return float(cost), gradient * step

    start = np.zeros(2 + len(names))
    options = {"maxiter": ITERATIONS, "maxcor": 5}
    fitted = step * minimize(loss, start, jac=True, method="L-BFGS-B", options=options).x
    least = np.sort(abs(fitted[2:]))[:-MOST_WEIGHTS].max(initial=LEAST_WEIGHT)
    weights: dict[str, dict[Value, dict[str, int]]] = {}
    for (label, (feature, value)), weight in zip(names, fitted[2:].tolist(), strict=True):
        if abs(weight) > least:
            weights.setdefault(feature, {}).setdefault(value, {})[label] = round(weight * SCALE)
    known, guess = (round(1 + weight, 2) for weight in fitted[:2].tolist())
    return Weights(known, guess, weights)


def _design(
    choices: Sequence[Choice], labels_of: Labels, without: Container[str]
) -> tuple[Any, list[tuple[str, tuple[str, Value]]]]:
    """A row for each reading, a column for each (label, feature) that can tell readings apart."""
    telling = []
    for choice in choices:
        every = [labels_of(reading) for reading in choice.rivals]
        shared = set(every[0]).intersection(*every)
        telling.append([[label for label in own if label not in shared] for own in every])
    counts = Counter(x for every in telling for x in dict.fromkeys(x for own in every for x in own))
    least = max(LEAST_LABEL_COUNT, LEAST_LABEL_SHARE * len(choices))
    labels = {x: n for n, x in enumerate(x for x, n in counts.items() if n >= least)}
    features: dict[tuple[str, Value], int] = {}
    cells, ends = array("q"), [0]
    for choice, rows in zip(choices, telling, strict=True):
        values = (one for one in choice.values if one[0] not in without)
        numbers = [features.setdefault(one, len(features)) * len(labels) for one in values]
        for own in rows:
            cells.extend([n + labels[x] for x in own if x in labels for n in numbers])
            ends.append(len(cells))
    pairs, columns = np.unique(np.asarray(cells, dtype=np.int64), return_inverse=True)
    matrix = csr_matrix((np.ones(len(columns)), columns, ends), shape=(len(ends) - 1, len(pairs)))
    label_names, feature_names = list(labels), list(features)
    return matrix, [
        (label_names[pair % len(labels)], feature_names[pair // len(labels)])
        for pair in pairs.tolist()
    ]
