"""A set of connections that are reviewed together."""

import datetime

from pydantic import Field

from reviewer.common.problems import Problem
from reviewer.common.record import Record
from reviewer.model.connection import Connection
from reviewer.model.units import UnitSystem


class Project(Record):
    name: str | None = Field(default=None, title="Project")
    number: str | None = Field(default=None, title="Project number")
    submittal: str | None = Field(default=None, title="Submittal")
    consultant: str | None = Field(default=None, title="Consultant")
    reviewer: str | None = Field(default=None, title="Reviewer")
    date: datetime.date | None = Field(default=None, title="Date")


class InputFile(Record):
    name: str
    sha256: str
    path: str | None = Field(default=None, exclude=True)  # kept so that no output replaces it


class Job(Record):
    """What was read. Each connection already holds the design method, edition and units that apply to it."""

    connections: tuple[Connection, ...]
    project: Project = Field(default_factory=Project)
    units: UnitSystem = "US"
    inputs: tuple[InputFile, ...] = ()
    notices: tuple[Problem, ...] = ()  # read, but in a way that the user should know of
    rejected: tuple[Problem, ...] = ()  # left out under keep_going
