"""How many likely mistakes the checker names.

    python benchmarks/mistakes.py [--figures 3] [--list]

mistakes.json holds wrong answers that were written down without sight of any key or named mistake.
They are model-labelled. Only a reader can tell if a name is true: `--list` prints it by the cause.
"""

import json
import sys
from collections import Counter
from pathlib import Path

import click

from mtlab.homework import bundled
from mtlab.homework.assignment import Assignment
from mtlab.homework.judging import judge
from mtlab.homework.reading import read_answer
from mtlab.homework.variant import variant_for

TARGET = 0.9


@click.command()
@click.option("--figures", default=4, help="How many figures the student types.")
@click.option("--list", "listing", is_flag=True, help="Print every case.")
def main(figures: int, listing: bool) -> None:
    cases = json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))
    outcomes: Counter[str] = Counter()
    for case in cases:
        assignment = Assignment(case["set"], bundled(case["set"], case["edition"]))
        problem, part = assignment.parts[case["part"]]
        variant, value = variant_for(problem, case["student"]), case["value"]
        typed = value if isinstance(value, str) else f"{value:.{figures}g} {case['unit']}"
        verdict = judge(variant, part, {part.name: read_answer(variant, part, (typed,))})
        outcome = "accepted" if verdict.earns_marks else "named" if verdict.mistake else "not named"
        outcomes[outcome] += 1
        if listing:
            print(case["set"], case["part"], case["mistake"], f"=> {outcome}:", verdict.mistake)
    for outcome, count in outcomes.most_common():
        print(f"{outcome}: {count} of {len(cases)} ({count / len(cases):.1%})")
    sys.exit(outcomes["named"] < TARGET * len(cases))


if __name__ == "__main__":
    main()
