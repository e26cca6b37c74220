"""Homework that checks itself. These names are for writing problems; students need only
`mtlab.homework(name, student=…)`."""

from mtlab.homework.drawing.paper import Paper
from mtlab.homework.draws import Draw, rounded
from mtlab.homework.problem import Givens, Problem
from mtlab.homework.sets import bundled
from mtlab.homework.vetting import vet

__all__ = ["Draw", "Givens", "Paper", "Problem", "bundled", "rounded", "vet"]
