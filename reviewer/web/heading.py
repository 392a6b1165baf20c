"""What heads a review's memo: the project as its files give it, with what has been typed over that."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import reviewer
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import project_group
from reviewer.fields.flat import from_flat
from reviewer.model.job import Project
from reviewer.web.outcome import Typed

_OF_ONE_SUBMITTAL = ("project.submittal", "project.date")


@dataclass
class Heading:
    """While `problems` stand, `project` is its last sound state."""

    office_name: str = ""  # in place of the program's
    changes: Typed = field(default_factory=dict)
    project: Project = field(default_factory=Project)
    problems: tuple[Problem, ...] = ()
    _as_read: Typed = field(default_factory=dict)

    @property
    def typed(self) -> Typed:
        return self._as_read | self.changes

    def start_from(self, project: Project) -> None:
        self._as_read = {f"project.{key}": str(value) for key, value in project if value}
        self.edit(self.typed)

    def edit(self, form: Mapping[str, str]) -> None:
        typed = {field.name: form.get(field.name, "") for field in project_group().fields()}
        self.changes = {name: text for name, text in typed.items() if text != self._as_read.get(name, "")}
        try:
            job = reviewer.parse({**from_flat(typed), "connections": [{"id": "any", "type": "other"}]})
            self.project, self.problems = job.project, ()
        except InputError as error:
            self.problems = error.problems

    def for_resubmittal(self) -> "Heading":
        lasting = {name: text for name, text in self.changes.items() if name not in _OF_ONE_SUBMITTAL}
        return Heading(self.office_name, lasting)
