"""The proof for N copies: raise a budget B until some B edges make room for them all.

If B added edges serve N copies, then each of those copies misses B edges at most. So list all mappings that miss so
few, with the overlap solver's complete searches, and group them by the set of edges that they miss. What remains is
to choose sets whose union has at most B edges and covers N distinct copies, a problem known as minimum k-union.
A backtracking search tries the heaviest set first, as it leaves the least slack for the others, and turns back when
all the sets that still fit would not bring N copies. If it finds nothing, B + 1 is a bound.
"""

from collections.abc import Callable
from itertools import repeat

from ..core.board import Board, Work
from ..core.digraph import Digraph
from ..core.fingerprint import Fingerprints
from ..core.twins import Twins, alone
from ..overlap import MOST_BUDGET, BranchAndBound, BudgetSearch, Problem
from .missing_edges import MissingEdges, MissingIndex

MOST_BYTES = 150_000_000
"""For the list of mappings. A proof that needs more would not end in time either."""
INDEX_FROM = 400
"""From so many sets on, an index finds those that fit together sooner than trying each."""
AT_ONCE = 2000
"""Sets that are tried between two pauses."""

Groups = dict[int, dict[int, tuple[int, ...]]]
"""By set of missing edges, the mappings by fingerprint."""


def cheapest_cover(
    pattern: Digraph, host: Digraph, board: Board, wanted: int, distinct: str, twins: list[int]
) -> Work[None]:
    """Exchanging the pattern's `twins` must give the same copy. Gives up when the list outgrows its memory."""
    problem = Problem(pattern, host)
    pruning = Twins(twins, alone(host.order))
    quick = BudgetSearch(problem) if BudgetSearch.suits(problem) else None
    general = BranchAndBound(problem) if BranchAndBound.suits(problem) else None
    prints = Fingerprints(pattern, host.order, distinct)
    stride, listed = 0, 0
    while not board.closed:
        budget = min(board.bound + stride, board.best - 1)
        if quick and budget <= MOST_BUDGET:
            mappings = quick.mappings(budget, pruning)
        elif general:
            mappings = general.mappings(repeat(budget).__next__, pruning, lambda bound: None)
        else:
            return
        edges, groups, memory = MissingEdges(pattern, host), Groups(), 0
        for event in mappings:
            if isinstance(event, tuple):
                missing = edges.of(event)
                group = groups.setdefault(missing, {})
                if len(group) < wanted:
                    group[prints.of(event)] = event
                    memory += 450 + 8 * len(event) + missing.bit_length() // 4  # bytes, as CPython keeps them
                    if memory > MOST_BYTES:
                        return
                event = 4 + pattern.pairs // 3
            yield event
        yield from _search(groups, edges.weigh, board, budget, wanted)
        board.prove(budget + 1)
        yield 1
        # Aim for a list that is a few times longer each round.
        stride = 2 * stride + 1 if len(groups) < 2 * listed + 20 else stride // 2
        listed = len(groups)


def _search(groups: Groups, weigh: Callable[[int], int], board: Board, budget: int, wanted: int) -> Work[None]:
    # A node: a union, the copies that it covers, and the sets that may still join it, heaviest last.
    stack: list[tuple[int, dict[int, tuple[int, ...]], list[int]]] = [(0, {}, sorted(groups, key=weigh))]
    indexed = len(groups) > INDEX_FROM and weigh is int.bit_count and budget <= MOST_BUDGET
    index = MissingIndex(stack[0][2]) if indexed else None
    if index:
        yield from index.build()
    while stack:
        union, covered, candidates = stack[-1]
        if not candidates:
            stack.pop()
            continue
        budget = min(budget, board.best - 1)
        chosen = candidates.pop()
        union |= chosen
        yield 2
        if weigh(union) > budget or groups[chosen].keys() <= covered.keys():
            continue
        if index and len(stack) == 1:
            yield 20 + len(candidates) // 200
            candidates = index.near(union, budget, len(candidates))
        covered, joining = covered | groups[chosen], []
        for start in range(0, len(candidates), AT_ONCE):
            joining += [missing for missing in candidates[start : start + AT_ONCE] if weigh(missing | union) <= budget]
            yield min(AT_ONCE, len(candidates)) // (12 if weigh is int.bit_count else 1)
        for missing in joining:
            if missing | union == union:
                covered.update(groups[missing])
        joining = [missing for missing in joining if not groups[missing].keys() <= covered.keys()]
        yield len(joining) // 2 + len(covered) // 20
        if len(covered) >= wanted:
            board.offer(list(covered.values())[:wanted], weigh(union))
        elif len(set(covered).union(*map(groups.__getitem__, joining))) >= wanted:
            stack.append((union, covered, joining))
