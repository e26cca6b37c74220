"""Every set has a classmate's working, in four steps of which one is wrong."""

from mtlab.homework import Givens, Problem


def worked_steps(slip: int, *results: float) -> Givens:
    """The givens that the statement prints, [[step_1]] onwards, and which of them is wrong."""
    return {**{f"step_{n}": result for n, result in enumerate(results, start=1)}, "_slip": slip}


def ask_for_the_wrong_step(problem: Problem, *more_hints: str) -> None:
    hints = ["Work the four numbers out yourself, and compare in order.", *more_hints]

    @problem.faulty_step("Which step is wrong?", 4, hints=hints)
    def wrong_step(_slip: int) -> int:
        return _slip
