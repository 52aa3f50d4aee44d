"""A maximum-entropy classifier with a Gaussian prior, fitted by SciPy's L-BFGS."""

from collections.abc import Iterable, Iterator, Sequence

from morph.errors import needs_extra
from morph.tagging.papers.weights import Vector

with needs_extra("train"):
    import numpy as np
    from scipy.optimize import minimize
    from scipy.sparse import csr_matrix
    from scipy.special import log_softmax

# A feature this frequent gets a weight for every tag; a rarer one, for the tags it was seen with.
FREQUENT = 50
# Tags whose weights are unpacked at once. It bounds memory.
BLOCK = 32


def fit(
    contexts: Iterable[Iterable[str]],
    gold: Sequence[int],
    variance: float,
    iterations: int,
    ticks: Iterator[int],
) -> Iterator[tuple[str, Vector]]:
    """Each feature with its weight for each tag. `ticks` is advanced once an iteration."""
    names: dict[str, int] = {}
    rows = [[names.setdefault(feature, len(names)) for feature in context] for context in contexts]
    columns, ends = np.concatenate(rows), np.cumsum([0, *map(len, rows)])
    design = csr_matrix((np.ones(len(columns), np.float32), columns, ends))
    tokens, tags = np.arange(len(gold)), max(gold) + 1
    free = np.zeros((len(names), tags), dtype=bool)
    free[columns, np.repeat(gold, np.diff(ends))] = True
    free[np.bincount(columns) >= FREQUENT] = True
    blocks = [slice(start, min(start + BLOCK, tags)) for start in range(0, tags, BLOCK)]
    cells = [np.flatnonzero(free[:, block]) for block in blocks]
    cuts = np.cumsum([len(c) for c in cells])

    def loss(weights: Vector) -> tuple[float, Vector]:
        scores = np.empty((len(gold), tags), np.float32)
        for block, places, part in zip(blocks, cells, np.split(weights, cuts[:-1]), strict=True):
            dense = np.zeros((len(names), block.stop - block.start), np.float32)
            dense.ravel()[places] = part
            scores[:, block] = design @ dense
        logs = log_softmax(scores, axis=1)
        errors = np.exp(logs)
        errors[tokens, gold] -= 1
        parts = [(design.T @ errors[:, b]).ravel()[c] for b, c in zip(blocks, cells, strict=True)]
        value = weights @ weights / (2 * variance) - logs[tokens, gold].sum(dtype=float)
        return value, np.concatenate(parts) + weights / variance

    fitted = minimize(
        loss,
        np.zeros(cuts[-1]),
        jac=True,
        method="L-BFGS-B",
        callback=lambda _: next(ticks, None),
        options={"maxiter": iterations},
    ).x
    places = [np.divmod(c, b.stop - b.start) for b, c in zip(blocks, cells, strict=True)]
    feature_of = np.concatenate([feature for feature, _ in places])
    tag_of = np.concatenate([tag + b.start for (_, tag), b in zip(places, blocks, strict=True)])
    matrix = csr_matrix((fitted, (feature_of, tag_of)), shape=free.shape)
    for name, start, end in zip(names, matrix.indptr, matrix.indptr[1:], strict=False):
        yield name, np.bincount(matrix.indices[start:end], matrix.data[start:end], tags)
