"""What the correlations need to know about a packing."""

from dataclasses import dataclass

from mtlab.results import Result
from mtlab.units import Value


@dataclass(frozen=True, repr=False, eq=False)
class Packing(Result):
    """A dumped packing. `mtlab.packing` looks one up by name. An unknown property is None.

    Attributes
    ----------
    size
        The nominal size of a piece.
    area
        The dry surface per unit of packed volume.
    F_p
        The packing factor, for pressure drop and flooding.
    f_p
        The mass-transfer coefficient relative to that of 1.5 in ceramic Raschig rings.
    f_p_system
        The system on which `f_p` was measured.
    """

    name: str
    material: str
    size: Value
    area: Value = None
    porosity: float | None = None
    bulk_density: Value = None
    F_p: Value = None
    f_p: float | None = None
    f_p_system: str | None = None

    def require(self, name: str) -> Value:
        """The property called `name`, or an error that says that it is not known."""
        if (value := getattr(self, name)) is None:
            raise ValueError(
                f"There is no {name} on record for {self.name}. Choose another packing, or give "
                "a value of your own from the maker's data."
            )
        return value

    def _summary(self) -> tuple[str, dict[str, str]]:
        return self.name, {
            "area": "dry surface per volume",
            "porosity": "void fraction",
            "bulk_density": "mass per packed volume",
            "F_p": "packing factor, for pressure drop",
            "f_p": "relative mass-transfer coefficient",
        }
