"""A liquid that warms as it absorbs, or that reacts with the solute."""
