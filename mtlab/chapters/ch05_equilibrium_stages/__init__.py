"""Chapter 5: Equilibrium stages and real trays."""
