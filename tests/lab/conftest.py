import pytest

from commongraph.cli import main
from commongraph.formats import write_graph


@pytest.fixture
def command(capsys):
    """Runs the command in this process: (status, standard output, standard error)."""

    def run(*argv):
        status = main([str(word) for word in argv])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def save(tmp_path):
    """Writes some graphs to one file, and gives its path."""

    def write(name, *graphs, then=""):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text("".join(map(write_graph, graphs)) + then)
        return path

    return write
