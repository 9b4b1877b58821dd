"""What a user would write instead of ESA Explorer. Prints seconds for one optimum and for one simulated cycle."""

import json
import time

import numba
import numpy as np
from scipy.integrate import quad

CAPACITY, LOADS, SHAPE, BLOCK = 1500, 1125, 0.75, 20
NODES, WEIGHTS = np.polynomial.legendre.leggauss(64)
NODES, WEIGHTS = (NODES + 1) / 2, WEIGHTS / 2


def term_by_term(b: float, open_: int) -> float:
    """(a) Equations 7 to 10 as printed."""

    def integrand(z: float, k: int) -> float:
        r = min(z / b, 1.0)
        cdf = z * (2 - z) * r * (2 - r)
        pdf = 2 * (1 - z) * r * (2 - r) + z * (2 - z) * (2 / b) * (1 - r)
        return z * k * (1 - cdf) ** (k - 1) * pdf

    return sum(quad(integrand, 0, 1, args=(k,), points=[b])[0] for k in range(open_, open_ + BLOCK)) / BLOCK


def summed(b: float, open_: int) -> float:
    """(b) The geometric sum, with Gauss-Legendre nodes on each side of the kink."""
    z = np.concatenate([b * NODES, b + (1 - b) * NODES])
    weights = np.concatenate([b * WEIGHTS, (1 - b) * WEIGHTS])
    r = np.minimum(z / b, 1.0)
    cdf = z * (2 - z) * r * (2 - r)
    log_survival = np.log1p(-cdf)
    return weights @ (np.exp(open_ * log_survival) * -np.expm1(BLOCK * log_survival) / cdf) / BLOCK


def optimum(between) -> tuple[int, float]:
    """Golden-section search, which evaluates no m_e twice, and the saving over the whole rack."""
    known: dict[int, float] = {}

    def cycle(open_: int) -> float:
        if open_ not in known:
            share = (LOADS + open_) / CAPACITY
            x, y = (share, SHAPE) if share > SHAPE else ((share * SHAPE) ** 0.5,) * 2
            known[open_] = x + y * y / (3 * x) + x * between(y / x, open_)
        return known[open_]

    low, high = 1, CAPACITY - LOADS
    best = low + round(0.382 * (high - low))
    while low < high:
        upward = high - best > best - low
        probe = best + max(1, round(0.382 * (high - best))) if upward else best - max(1, round(0.382 * (best - low)))
        if cycle(probe) < cycle(best):
            best, probe = probe, best
        low, high = (low, probe - 1) if probe > best else (probe + 1, high)
    return best, 1 - cycle(best) / cycle(CAPACITY - LOADS)


@numba.njit
def simulate(x: np.ndarray, y: np.ndarray, cycles: int) -> float:
    """(c) Nearest-neighbor over all pairs, in the slots at (x, y), with ties broken at random."""
    np.random.seed(1)
    slots = np.random.permutation(len(x))
    stock, empty = slots[:LOADS], slots[LOADS:]
    total = 0.0
    for _ in range(cycles // BLOCK):
        for i in range(BLOCK):
            j = np.random.randint(i, LOADS)
            stock[i], stock[j] = stock[j], stock[i]
        for served in range(BLOCK):
            least, ties, wanted, hole = np.inf, 0, 0, 0
            for i in range(served, BLOCK):
                for j in range(len(empty)):
                    between = max(abs(x[stock[i]] - x[empty[j]]), abs(y[stock[i]] - y[empty[j]]))
                    if between < least - 1e-12:
                        least, ties, wanted, hole = between, 1, i, j
                    elif between < least + 1e-12:
                        ties += 1
                        if np.random.randint(ties) == 0:
                            wanted, hole = i, j
            storage, retrieval = empty[hole], stock[wanted]
            total += max(x[storage], y[storage]) + least + max(x[retrieval], y[retrieval])
            stock[wanted], stock[served], empty[hole] = stock[served], storage, retrieval
    return total / cycles


def seconds(work, repeats: int) -> float:
    """The fastest of five rounds, for each call, after one call to warm up."""
    work()
    rounds = []
    for _ in range(5):
        start = time.perf_counter()
        for _ in range(repeats):
            work()
        rounds.append((time.perf_counter() - start) / repeats)
    return min(rounds)


def cycle_seconds(open_: int, expected: float, cycles: int) -> float:
    x, y = (grid.ravel() for grid in np.meshgrid((np.arange(50) + 0.5) / 50, (np.arange(30) + 0.5) / 30 * SHAPE))
    nearest = np.argsort(np.maximum(x, y), kind="stable")[: LOADS + open_]
    x, y = x[nearest], y[nearest]
    assert abs(simulate(x, y, cycles) / expected - 1) < 0.02
    return seconds(lambda: simulate(x, y, cycles), 1) / cycles


for method in (term_by_term, summed):
    found, saving = optimum(method)
    assert found == 43 and abs(saving - 0.11536) < 1e-5

print(
    json.dumps(
        {
            "scipy": seconds(lambda: optimum(term_by_term), 5),
            "numpy": seconds(lambda: optimum(summed), 500),
            "esa": cycle_seconds(43, 1.065, 200_000),
            "whole": cycle_seconds(375, 1.209, 40_000),
        }
    )
)
