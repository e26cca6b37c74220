
import math
from mtlab.homework import Problem

tower = Problem("test_tower", "A tower", "The diameter $D$ is [[D]], and the height is [[Z]].")

@tower.numbers
def _(draw):
    D, Z = draw.between(0.5, 1.9, 0.01, "m"), draw.between(2, 9, 0.1, "m")
    return {"D": D, "Z": Z, "_secret": 31415}

@tower.number("Find the cross-section.", "m^2", hints=["It is a circle.", "Use the radius."])
def area(D):
    return math.pi * D**2 / 4

@area.mistake("diameter for radius", "TELLTALE: is $D$ the radius?")
def _(D):
    return math.pi * D**2

@tower.number("Find the volume.", "m^3")
def volume(area, Z):
    return area * Z

ratios = Problem("test_ratios", "Ratios")

@ratios.expression("Give $Y$.", {"y": (0.2, 0.6)})
def Y(y):
    return y / (1 - y)

@ratios.choice("Which is larger?", {"ratio": "", "fraction": "TELLTALE: divide by less than 1."})
def larger():
    return "ratio"

PROBLEMS = [tower, ratios]
