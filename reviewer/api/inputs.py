"""Writing input files, and reading one that is held in memory."""

from reviewer.export.saving import job_bytes, save_job
from reviewer.export.schema import input_schema
from reviewer.export.template import template_bytes
from reviewer.intake.loading import load_bytes

__all__ = ["input_schema", "job_bytes", "load_bytes", "save_job", "template_bytes"]
