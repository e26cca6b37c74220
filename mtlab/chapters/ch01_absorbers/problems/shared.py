"""What several of this chapter's problems use."""

from mtlab import Q

M_WATER = Q(18, "kg/kmol")
