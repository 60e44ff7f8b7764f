"""What earlier releases handed out still works."""

import pickle
from pathlib import Path

import commongraph as cg

SAMPLES = Path(__file__).parent / "samples"


def test_a_result_pickled_by_the_first_release_loads_whole():
    old = pickle.loads((SAMPLES / "result-1.pickle").read_bytes())
    new = cg.min_extension(cg.Graph(2, [(0, 1)], names="ab"), cg.Graph(2, [(0, 1)], names="xy"), copies=2)
    assert (old.value, old.added, old.graph, old.g, old.h) == (1, ((1, 0, 1),), new.graph, new.g, new.h)
    assert old.node_mappings == [{"a": "x", "b": "y"}, {"a": "y", "b": "x"}]
    assert old.to_json().keys() == new.to_json().keys()


def test_every_released_name_is_still_public():
    released = """Graph InputError Reading Result Verdict check_answer edit_distance find_copies generate_graph
        generate_pair max_clique max_common_edges max_common_induced min_common_supergraph min_extension read_graphs
        write_graph"""
    assert all(name in cg.__all__ and hasattr(cg, name) for name in released.split())
