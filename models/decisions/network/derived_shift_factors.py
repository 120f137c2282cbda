"""Shift factors of a network without losses, from its branches (ruling C29)."""

from typing import Any

import numpy as np

from tieout.core.sql import values_table

COLUMNS = {"item": "varchar", "intertie": "varchar", "pnode": "varchar", "value": "decimal(28, 15)"}
DECIMALS = 12


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="settled")  # A Python model does not take it from dbt_project.yml.
    branches = sorted(dbt.ref("network_branches").filter("is_whole").select("* exclude (is_whole)").fetchall())
    pricing_nodes = dbt.ref("ba_resource_pricing_node_flag").filter("value = 1 and resource_type::text = 'LOAD'")
    loads = {node for (node,) in pricing_nodes.select("pnode").fetchall()}

    nodes = sorted({node for _, *ends, _, _ in branches for node in ends})
    place = {node: number for number, node in enumerate(nodes)}
    incidence = np.zeros((len(branches), len(nodes)))
    for number, (_, start, end, _, _) in enumerate(branches):
        incidence[number, [place[start], place[end]]] = 1, -1
    flow_per_angle = incidence / np.array([float(branch[3]) for branch in branches]).reshape(-1, 1)
    susceptance, wanted = incidence.T @ flow_per_angle, np.flatnonzero([branch[4] for branch in branches])

    rows: list[tuple[Any, ...]] = []
    for number, island in enumerate(islands(incidence), 1):
        # An island's first node is its reference, until each injection is taken out at its load nodes in equal parts.
        factors = np.zeros((len(wanted), len(island)))
        others = island[1:]
        try:
            factors[:, 1:] = np.linalg.solve(
                susceptance[np.ix_(others, others)], flow_per_angle[np.ix_(wanted, others)].T
            ).T
        except np.linalg.LinAlgError:  # Negative reactances can cancel the others.
            continue
        if (is_load := np.array([nodes[node] in loads for node in island])).any():
            factors -= factors[:, is_load].mean(axis=1, keepdims=True)
        rows += [("island", "", nodes[node], number) for node in island]
        rows += [
            ("factor", branches[wanted[branch]][0], nodes[island[node]], f"{factors[branch, node]:.{DECIMALS}f}")
            for branch, node in np.argwhere(factors.round(DECIMALS))
        ]
    return session.sql(values_table(COLUMNS, rows))


def islands(incidence: Any) -> list[Any]:
    """The groups of nodes that branches join."""
    found, left = [], np.ones(incidence.shape[1], bool)
    is_joined = np.abs(incidence).T @ np.abs(incidence) > 0
    while left.any():
        reached = np.arange(len(left)) == left.argmax()
        while (wider := is_joined[reached].any(axis=0)).sum() > reached.sum():
            reached = wider
        found.append(np.flatnonzero(reached))
        left &= ~reached
    return found
