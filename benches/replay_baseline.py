"""A plain replay in Numba, which scans every open slot. Prints its seconds and its travel for each policy."""

import csv
import json
import sys
import time
from collections import defaultdict, deque
from datetime import datetime

import numba
import numpy as np

CRANES, OPEN = 14, 50


def slots() -> tuple[np.ndarray, np.ndarray]:
    """The times along and up to each of 70 × 10 × 2 slots, the nearest first."""
    along, up, _ = (grid.ravel() for grid in np.meshgrid(np.arange(70) + 0.5, np.arange(10) + 0.5, [0, 1]))
    along, up = along / 3, up * 1.8
    order = np.lexsort((np.minimum(along, up), np.maximum(along, up)))
    return along[order], up[order]


def deal(path: str) -> tuple[list[tuple], float, float]:
    """Each aisle's opening loads and jobs, and the times at which the log and its measured part start."""
    numbers: dict[str, int] = {}
    with open(path) as file:
        rows = [
            (datetime.fromisoformat(when).timestamp(), numbers.setdefault(item, len(numbers)), way == "out")
            for when, item, way in list(csv.reader(file))[1:]
        ]
    balance, needed = defaultdict(int), defaultdict(int)
    for _, item, is_out in rows:
        balance[item] += -1 if is_out else 1
        needed[item] = max(needed[item], -balance[item])
    items, storages, retrievals = ([[] for _ in range(CRANES)] for _ in range(3))
    queues, turns = defaultdict(deque), defaultdict(int)

    def new_load(item: int) -> tuple[int, int]:
        aisle = (turns[item] + item) % CRANES
        turns[item] += 1
        items[aisle].append(item)
        queues[item].append((aisle, len(items[aisle]) - 1))
        return queues[item][-1]

    for item in range(len(numbers)):
        for _ in range(needed[item]):
            new_load(item)
    opening = [len(loads) for loads in items]
    for when, item, is_out in rows:
        aisle, load = queues[item].popleft() if is_out else new_load(item)
        (retrievals if is_out else storages)[aisle].append((when, load))
    aisles = [(opening[a], np.array(items[a]), np.array(storages[a]), np.array(retrievals[a])) for a in range(CRANES)]
    return aisles, rows[0][0], rows[0][0] + (rows[-1][0] - rows[0][0]) / 3


@numba.njit
def replay(x, y, opening, items, storages, retrievals, start, measured_from, by_turnover) -> tuple[float, int]:
    """Nearest-neighbor with single storages closest, or the turnover rule. Gives the travel and the loads."""
    depot = np.maximum(x, y)
    shuffled = np.random.permutation(len(x))
    slot_of = np.full(len(items), -1)
    slot_of[:opening] = shuffled[:opening]
    empty = np.zeros(len(x), np.int64)
    empties = len(x) - opening
    empty[:empties] = shuffled[opening:]
    loads, load_seconds, fetched = np.zeros((3, items.max() + 1))
    for load in range(opening):
        loads[items[load]] += 1
    now, counted_to, stored, retrieved, travel, moved = start, start, 0, 0, 0.0, 0
    while stored < len(storages) or retrieved < len(retrievals):
        storage_due = storages[stored, 0] if stored < len(storages) and empties > 0 else np.inf
        is_in_rack = retrieved < len(retrievals) and slot_of[int(retrievals[retrieved, 1])] >= 0
        retrieval_due = retrievals[retrieved, 0] if is_in_rack else np.inf
        now = max(now, min(storage_due, retrieval_due))
        wanted = slot_of[int(retrievals[retrieved, 1])] if retrieval_due <= now else -1
        if by_turnover:
            for item in range(len(loads)):
                load_seconds[item] += loads[item] * (now - counted_to)
            counted_to = now
        chosen, trip = -1, 0.0
        if storage_due <= now:
            load = int(storages[stored, 1])
            end, aim = len(x), 0.0
            if by_turnover:
                mean = load_seconds.sum() / (fetched.sum() + 1)
                own, shorter = (load_seconds[items[load]] + mean) / (fetched[items[load]] + 1), 0.0
                for item in range(len(loads)):
                    stay = (load_seconds[item] + mean) / (fetched[item] + 1)
                    shorter += loads[item] * (1.0 if stay < own else 0.5 if stay == own else 0.0)
                end = min(len(x), len(x) - empties + 2 * OPEN)
                aim = depot[min(end - 1, int(shorter / (len(x) - empties) * end))]
            least, best = np.inf, 0
            for index in range(empties):
                slot = empty[index]
                leg = max(abs(x[slot] - x[wanted]), abs(y[slot] - y[wanted])) if wanted >= 0 else 0.0
                cost = 2 * abs(depot[slot] - aim) + leg if by_turnover else leg if wanted >= 0 else depot[slot]
                if cost < least and slot < end:
                    least, best = cost, index
            chosen = slot_of[load] = empty[best]
            empties -= 1
            empty[best] = empty[empties]
            loads[items[load]] += 1
            stored += 1
        if wanted >= 0:
            item = items[int(retrievals[retrieved, 1])]
            loads[item] -= 1
            fetched[item] += 1
            empty[empties] = wanted
            empties += 1
            retrieved += 1
        if chosen >= 0 and wanted >= 0:
            trip = depot[chosen] + max(abs(x[chosen] - x[wanted]), abs(y[chosen] - y[wanted])) + depot[wanted]
        else:
            trip = 2 * depot[max(chosen, wanted)]
        if now >= measured_from:
            travel += trip
            moved += (chosen >= 0) + (wanted >= 0)
        now += trip
    return travel, moved


def measure(by_turnover: bool) -> dict[str, float]:
    """The fastest of six rounds. The first one compiles."""
    rounds = []
    for _ in range(6):
        begun = time.perf_counter()
        sums = [replay(*SLOTS, *aisle, START, MEASURED_FROM, by_turnover) for aisle in AISLES]
        rounds.append(time.perf_counter() - begun)
    travel, moved = np.sum(sums, axis=0)
    return {"seconds": min(rounds), "travelPerLoad": travel / moved}


SLOTS = slots()
AISLES, START, MEASURED_FROM = deal(sys.argv[1])
print(json.dumps({"nearest-neighbor": measure(False), "turnover": measure(True)}))
