"""Every check that a rule can run, by name. Importing a module of checks registers them."""

from importlib import import_module
from pkgutil import iter_modules

from reviewer import audit, checks
from reviewer.checks.registry import CHECKS

__all__ = ["CHECKS"]

for package in (checks, audit):
    for module in iter_modules(package.__path__, f"{package.__name__}."):
        if not module.ispkg:  # the solver needs numpy, which is slow to import
            import_module(module.name)
