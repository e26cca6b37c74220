"""The two sheets that come with the chapter on laboratory runs: a sample, and an empty one."""

from pathlib import Path

_FOLDER = Path(__file__).parent / "lab"


def lab_sample() -> Path:
    """The path of a sheet of simulated runs, in which water absorbs acetone from air.

    >>> lab_sample().name
    'simulated_runs.csv'
    """
    return _FOLDER / "simulated_runs.csv"


def lab_template(path: str | Path = "my_runs.csv") -> Path:
    """Write an empty sheet for your own runs, and return its path. It never overwrites a file."""
    path = Path(path)
    if path.suffix.casefold() != ".csv":
        raise ValueError(f"The template is a CSV file, so end its name in .csv, not {path.name!r}.")
    try:
        with path.open("xb") as file:
            file.write((_FOLDER / "template.csv").read_bytes())
    except FileExistsError:
        raise ValueError(f"{path} is already there. Give another name, or delete it.") from None
    except OSError as error:
        raise ValueError(f"{path} cannot be written: {error.strerror}.") from None
    return path
