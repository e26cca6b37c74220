"""Find the error, with runs so far apart that no wrong method gives the right exponent."""

from mtlab.homework import Draw

from .find_the_error import Runs, define


def _runs(draw: Draw) -> Runs:
    gases = draw.between(1, 1.1, 0.05), draw.between(5.4, 6, 0.1)
    return *gases, draw.between(3.7, 3.9, 0.02), draw.between(1.9, 2, 0.02)


problem = define("lab_wider_runs", _runs)
