"""The connected mapping that keeps most: three engines take turns until the best mapping meets the bound.

One is the solver that ignores connection. No connected mapping keeps more than its bound, and the largest piece of
its mapping is a connected one. On dense graphs, and on graphs that are nearly equal, that piece is all of it.
"""

from random import Random

from ..core.board import Board, Engine, Work, fade, take_turns
from ..overlap import Problem, least_cost
from .contacts import Contacts
from .exact import ExactSearch
from .regrow import Regrowth

PATIENCE = 30
"""Work without progress, for each pair of vertices, that halves a heuristic's share of the turns."""
PROOF_PATIENCE = 3_000_000
"""The same for the exact search, in all. A proof that is in reach mostly comes sooner."""
LEAST_SHARE = 0.1


def most_connected(problem: Problem, pin: tuple[int, int] | None, board: Board, seed: int) -> Work[None]:
    pattern, host = problem.pattern, problem.host
    contacts, loose = Contacts(pattern, host, pin), Board()
    board.offer(contacts.solution([pin] if pin else []), pattern.edge_count - (contacts.loops(*pin) if pin else 0))
    patience = PATIENCE * (1 + pattern.order * host.order)

    def loose_share(idle: int) -> float:
        """It is of use while connection costs nothing, or little."""
        lag = (board.best - loose.best) / (1 + pattern.edge_count - board.best)
        return 4 if loose.solution is not None and lag <= 0.02 else LEAST_SHARE + fade(idle, patience)

    engines = [
        Engine(Regrowth(contacts, Random(seed)).run(board), lambda idle: LEAST_SHARE + fade(idle, patience)),
        Engine(_ignoring_connection(problem, contacts, loose, board, seed), loose_share),
    ]
    if ExactSearch.suits(pattern, host):
        engines.append(Engine(ExactSearch(contacts).run(board), lambda idle: LEAST_SHARE + fade(idle, PROOF_PATIENCE)))
    yield from take_turns(board, engines)


def _ignoring_connection(problem: Problem, contacts: Contacts, loose: Board, board: Board, seed: int) -> Work[None]:
    regrowth, search = Regrowth(contacts, Random(seed)), least_cost(problem, loose, seed)
    adopted, credit, running = None, 0, True
    while running:
        work = next(search, None)
        running, credit = work is not None, credit + (work or 0)
        board.prove(loose.bound)
        yield work or 1
        if loose.solution is not adopted and loose.best < board.best and (credit > 0 or not running):
            adopted = loose.solution
            for work in regrowth.adopt(dict(enumerate(adopted)), board):
                credit -= 3 * work  # so adopting takes a quarter of this engine's time at most
                yield work
