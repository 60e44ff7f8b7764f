"""The proof for N copies: raise a budget B until some B edges make room for them all.

In a solution of at most B edges every copy has a deficit of at most B. So list those mappings, group them
by the set of edges that they lack, and search for a union of such sets that weighs at most B and covers
N distinct copies. The heaviest set is chosen first, as it leaves the least slack for the others.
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
INDEX_FROM = 400

Groups = dict[int, dict[int, tuple[int, ...]]]
"""By set of lacking edges, the mappings by fingerprint."""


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
        lacks, groups, memory = MissingEdges(pattern, host), Groups(), 0
        for event in mappings:
            if isinstance(event, tuple):
                lack = lacks.of(event)
                group = groups.setdefault(lack, {})
                if len(group) < wanted:
                    group[prints.of(event)] = event
                    memory += 450 + 8 * len(event) + lack.bit_length() // 4
                    if memory > MOST_BYTES:
                        return
                event = 4 + pattern.pairs // 3
            yield event
        yield from _search(groups, lacks.weigh, board, budget, wanted)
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
        for start in range(0, len(candidates), 2000):
            joining += [lack for lack in candidates[start : start + 2000] if weigh(lack | union) <= budget]
            yield min(2000, len(candidates)) // (12 if weigh is int.bit_count else 1)
        for lack in joining:
            if lack | union == union:
                covered.update(groups[lack])
        joining = [lack for lack in joining if not groups[lack].keys() <= covered.keys()]
        yield len(joining) // 2 + len(covered) // 20
        if len(covered) >= wanted:
            board.offer(list(covered.values())[:wanted], weigh(union))
        elif len(set(covered).union(*map(groups.__getitem__, joining))) >= wanted:
            stack.append((union, covered, joining))
