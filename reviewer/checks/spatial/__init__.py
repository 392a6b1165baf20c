"""The elastic method for a group under three forces and three moments. Importing numpy is slow."""

from reviewer.checks.spatial.public import ElasticGroupResult, solve_elastic_group
from reviewer.checks.spatial.solve import forces_at_ends

__all__ = ["ElasticGroupResult", "forces_at_ends", "solve_elastic_group"]
