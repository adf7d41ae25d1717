"""Facility location on a network with unreliable links. Needs numpy and scipy, and never QGIS."""

from .graphs import component_tree, locate
from .kfacility import max_k_facility
from .plan import Plan

__all__ = ["Plan", "component_tree", "locate", "max_k_facility"]
