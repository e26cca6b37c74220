"""What several of this chapter's problems use."""

STRAIGHT = (
    "That takes equilibrium as $Y^* = mX$. But $m$ links mole fractions, and these streams are too "
    "rich for ratios to stand in for them. What must you do before and after you use $m$?"
)
UPSIDE_DOWN = (
    "Your two flows have changed places. Write the solute balance out: which flow multiplies the "
    "change in $X$, and which the change in $Y$?"
)
MULTIPLIED = "You have multiplied by the efficiency. Can poor trays need fewer than ideal ones?"
