"""What several of this chapter's problems use."""

INVERTED = (
    "Your factor is upside down. The stream that takes up the solute belongs on top: should more "
    "of that stream raise the factor, or lower it?"
)
CLEAN = (
    "That would be right for clean solvent. This one brings solute in with it. What is the "
    "leanest that the gas could ever get?"
)
MIXED_LOGS = (
    "You have a base-10 logarithm on top and a natural one below. Either base will do, but can "
    "the two differ?"
)
EXPONENT = "Look at your exponent. Which stream number does the feed gas have, below stage $N$?"
