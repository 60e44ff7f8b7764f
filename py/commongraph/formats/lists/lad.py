"""LAD: the number of vertices, then for each its number of neighbours and the neighbours, from 0.

The format does not say whether it is directed. Lists that agree with each other are undirected.
"""

from ...errors import InputError
from ...graph import from_rows
from ..builder import numbered
from ..matrices.course import size_at
from ..reading import Found, counted, shown
from ..text.cells import whole
from ..text.lines import Lines


def read_lad(lines: Lines) -> Found:
    found, row = lines.found("lad"), 0
    while row < len(lines) and not found.is_full():
        order = size_at(lines, row)
        if order is None:
            raise InputError("LAD needs the number of vertices here", "Write it alone.", line=lines.numbers[row])
        builder = numbered(order, 0, lines.numbers[row])
        if row + order >= len(lines):
            cause = f"the file ends after {counted(len(lines) - row - 1, 'row')} of {order:,}"
            raise InputError(cause, "Give each vertex a row.", line=lines.numbers[-1])
        for tail in builder.index:
            row += 1
            cells, line = lines.filled(row), lines.numbers[row]
            if not cells or whole(cells[0]) != len(cells) - 1:
                cause = "the row does not begin with the number of neighbours that follow"
                raise InputError(cause, "Correct it. LAD with labels is not supported.", line=line)
            for head in cells[1:]:
                if head not in builder.index:
                    raise InputError(f"there is no vertex {shown(head)}", f"Use 0 to {order - 1}.", line=line)
                builder.add(tail, head, line=line)
        graph = builder.graph(found, directed=True)
        if graph.rows == graph.columns:
            graph = from_rows(graph.rows, False, graph.names)
        else:
            found.note("Some neighbours are listed from one end only, so the graph was read as directed.")
        found.graphs.append(graph)
        row += 1
    return found
