"""The custom properties that results carry in a project."""

RUN = "reliable_siting/run"
"""Alike on the layers of one run, and on its group."""

ROLE = "reliable_siting/role"
"""The tool and the output, such as solvewithradius/LINKS."""

STYLE = "reliable_siting/style"
"""The style to go back to from the severity slider's."""

ANSWER = "reliable_siting/answer"
"""The result in a few sentences."""

EXISTING = "reliable_siting/existing"
"""How many facilities existed. The others go by letters."""

FLOODS = "reliable_siting/floods"
"""JSON: pairs of a return period and the survival of the roads that it closes."""

SERVED = "reliable_siting/served"
"""JSON, with capacities: the demand served at evenly spaced severities from 0."""
