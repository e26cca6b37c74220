"""What several of this chapter's problems use."""

FLUX = "kmol/m^2/s"
RESISTANCE = "m^2*s/kmol"
NO_SLOPE = (
    "You have added $1/k_y$ and $1/k_x$ as they stand. But one goes with a drop in $y$ and the "
    "other with a drop in $x$. What converts the liquid's drop to the gas's scale?"
)
TWO_SCALES = (
    "Your driving force is $y - x$, which mixes two scales. What gas would be in equilibrium with "
    "the bulk liquid?"
)
WRONG_SIGN = (
    "That is where a line of slope $+k_x/k_y$ meets the curve. In an absorber $y$ falls towards "
    "the interface while $x$ rises. Which way must the tie line lean?"
)
UPSIDE_DOWN = (
    "That is what a slope of $-k_y/k_x$ gives. Set the two film fluxes equal: what is the rise "
    "over the run?"
)

NO_BACK_PRESSURE = (
    "You have taken the whole of $y$ as the driving force, as if the liquid were clean. What gas "
    "would be in equilibrium with this liquid?"
)
FILM_FOR_OVERALL = (
    "You have paired $k_y$ with $y - y^*$, which spans both films. Which coefficient does too?"
)
COEFFICIENTS_ADDED = (
    "You have added the coefficients, as if the films lay side by side. The solute crosses one "
    "and then the other: what adds in series?"
)
K_X_FOR_K_Y = "That is $K_x$, which goes with $x^* - x$. Which sum goes with $y - y^*$?"
GAS_FILM_ALONE = "That counts the gas film alone. Has the liquid film no resistance here?"
LIQUID_FILM_ALONE = "That counts the liquid film alone. Has the gas film no resistance here?"
SLOPE_UNDERNEATH = (
    "You have divided the liquid film's resistance by the equilibrium slope. What is a drop in $x$ "
    "worth on the gas's scale?"
)
SLOPE_ON_THE_GAS = (
    "You have put the equilibrium slope with the gas film. Which film's drop is not yet on the "
    "gas's scale?"
)
