"""Keeps working the import paths that released notebooks use. A new chapter needs nothing here."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType

_CHAPTERS = {
    "start": "ch00_start_here",
    "absorbers": "ch01_absorbers",
    "solubility": "ch02_solubility",
    "two_film": "ch03_two_film_theory",
    "operating_lines": "ch04_operating_lines",
    "equilibrium_stages": "ch05_equilibrium_stages",
    "kremser": "ch06_kremser",
    "packed_height": "ch07_packed_height",
    "transfer_units": "ch08_transfer_units",
    "htu_correlations": "ch09_htu_correlations",
    "column_diameter": "ch10_column_diameter",
    "heat_and_reaction": "ch11_heat_and_reaction",
    "design_project": "ch12_design_project",
    "lab_analysis": "ch13_lab_analysis",
}
#: From a path under mtlab.show to one under mtlab.chapters.
_MODULES = {
    **{f"explorers.{old}": f"{new}.explorers" for old, new in _CHAPTERS.items()},
    **{f"schematics.{old}": f"{new}.figures" for old, new in _CHAPTERS.items()},
    "schematics.contactors": "ch01_absorbers.figures.contactors",
    "schematics.packings": "ch01_absorbers.figures.packings",
    "schematics.trays": "ch01_absorbers.figures.trays",
    "groupings": "ch08_transfer_units.groupings",
    "column_drawing": "ch12_design_project.column_drawing",
}
_NOW_AT = {f"mtlab.show.{old}": f"mtlab.chapters.{new}" for old, new in _MODULES.items()}
_FOLDERS = ("mtlab.show.explorers", "mtlab.show.schematics")


class _Forwarder(Loader):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        known = name in _NOW_AT or name in _FOLDERS
        return ModuleSpec(name, self, is_package=name in _FOLDERS) if known else None

    def exec_module(self, module: ModuleType) -> None:
        if module.__name__ in _NOW_AT:
            sys.modules[module.__name__] = import_module(_NOW_AT[module.__name__])
        else:
            module.__doc__ = "Each chapter's figures and explorers are in mtlab.chapters."


_FORWARDER = _Forwarder()


def forward() -> None:
    # First in line, since unpacking a new download over an old one leaves the old files there.
    if _FORWARDER not in sys.meta_path:
        sys.meta_path.insert(0, _FORWARDER)
