"""Checked data and design formulas for military retaining rings. The names in `__all__` are the public API."""

from ringbook.api.designs import DesignError, Finding, Judgement, Remedy, judge, select
from ringbook.api.parts import PartNotFoundError, find_part
from ringbook.catalog.figure import Figure
from ringbook.catalog.load import load_catalog
from ringbook.catalog.model import Catalog, Part
from ringbook.catalog.standing import Standing
from ringbook.design.evaluation import Evaluation, Result, evaluate
from ringbook.design.fingerprint import fingerprint
from ringbook.problems import InputError, RingbookError

__all__ = [
    "Catalog",
    "DesignError",
    "Evaluation",
    "Figure",
    "Finding",
    "InputError",
    "Judgement",
    "Part",
    "PartNotFoundError",
    "Remedy",
    "Result",
    "RingbookError",
    "Standing",
    "evaluate",
    "find_part",
    "fingerprint",
    "judge",
    "load_catalog",
    "select",
]
