"""The component tree as GraphML, with the attributes of `core.component_tree` and the layers' `node_id` as names.

It is written as a stream: networkx would first hold two million nodes in memory twice, and cannot be cancelled.
"""

from __future__ import annotations

from pathlib import Path

from ...core.support.monitor import Monitor
from ...core.tree.component_tree import ComponentTree


def write_graphml(path: Path, tree: ComponentTree, monitor: Monitor) -> None:
    columns = {"survival": tree.survival, "W": tree.weight, "P": tree.prob, "EW": tree.exp_weight}
    with path.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="utf-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n')
        for name, kind in {"kind": "string", **dict.fromkeys(columns, "double")}.items():
            file.write(f'<key id="{name}" for="node" attr.name="{name}" attr.type="{kind}"/>\n')
        file.write('<graph edgedefault="directed">\n')
        for block in monitor.part(0, 0.8).blocks(len(tree.weight), 20_000):
            for node, row in enumerate(zip(*(values[block].tolist() for values in columns.values())), block.start):
                data = zip(("kind", *columns), ("leaf" if node < tree.leaf_count else "link", *row))
                written = "".join(f'<data key="{name}">{value}</data>' for name, value in data)
                file.write(f'<node id="{node + 1}">{written}</node>\n')
        for block in monitor.part(0.8, 1).blocks(len(tree.weight)):
            for node, parent in enumerate(tree.parent[block].tolist(), block.start):
                if parent >= 0:
                    file.write(f'<edge source="{parent + 1}" target="{node + 1}"/>\n')
        file.write("</graph>\n</graphml>\n")
