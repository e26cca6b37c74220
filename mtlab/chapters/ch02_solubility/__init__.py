"""Chapter 2: Solubility and the equilibrium curve."""
