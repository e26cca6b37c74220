"""What several of this chapter's problems use."""

from mtlab.units import Value


def loop_recovery(A: Value, f_A: Value, f_S: Value) -> Value:
    return 1 / (1 / f_A + (1 - f_S) / (A * f_S))
