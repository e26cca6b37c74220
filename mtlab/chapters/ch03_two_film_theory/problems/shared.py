"""What several of this chapter's problems use."""

FLUX = "kmol/m^2/s"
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
