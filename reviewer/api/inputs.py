"""Writing input files, reading those that are held in memory, and saying what their columns mean."""

from reviewer.export.saving import job_bytes, save_job
from reviewer.export.schema import input_schema
from reviewer.export.template import template_bytes
from reviewer.intake.column_sources import is_column_file, read_column_options
from reviewer.intake.loading import load_bytes, load_contents
from reviewer.intake.schedule.column_file import column_file_bytes, read_column_file
from reviewer.intake.schedule.meanings import meaning_text
from reviewer.intake.schedule.seen import SeenColumn
from reviewer.intake.survey import ColumnChoice, column_choices, survey_columns

__all__ = [
    "ColumnChoice",
    "SeenColumn",
    "column_choices",
    "column_file_bytes",
    "input_schema",
    "is_column_file",
    "job_bytes",
    "load_bytes",
    "load_contents",
    "meaning_text",
    "read_column_file",
    "read_column_options",
    "save_job",
    "survey_columns",
    "template_bytes",
]
