"""The chapter's quick checks, which are not marked."""

from mtlab.homework import Problem

parallel = Problem("kremser_check_parallel", "Parallel lines")


@parallel.number(
    "How many stages recover 99 % with clean solvent at $A = 1$?",
    whole=True,
    hints=["The general form reads 0/0 here. Use its limit."],
)
def needed() -> int:
    return 99


@needed.mistake("N + 1 for N", "That is $1/\\phi$. At $A = 1$, is $\\phi$ equal to $1/N$?")
def _() -> int:
    return 100


doubling = Problem("kremser_check_oxygen", "Twice the stages")


@doubling.choice(
    "The owner doubles the number of stages. What happens to the oxygen that dissolves?",
    {
        "no change": "",
        "doubles": "The water leaves saturated with oxygen already. Can it hold more?",
        "halves": "A stage never undoes another's work. Compare oxygen's share with its factor.",
    },
    hints=["What limits the share absorbed when $A$ is far below 1?"],
)
def oxygen() -> str:
    return "no change"


CHECKS = [parallel, doubling]
