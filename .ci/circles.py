"""Fails if the files of confsel import each other in a circle, even only for type checking."""

import sys

import grimp
import networkx as nx

graph = grimp.build_graph("confsel.agent", "confsel.core", cache_dir=None)
imports = nx.DiGraph(
    (module, imported)
    for module in graph.modules
    for imported in graph.find_modules_directly_imported_by(module)
)
circles = [sorted(group) for group in nx.strongly_connected_components(imports) if len(group) > 1]
for circle in circles:
    print("These import each other in a circle:", ", ".join(circle))
print(f"{len(imports)} files, and {len(circles)} circles of imports.")
sys.exit(bool(circles))
