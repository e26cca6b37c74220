"""Chapter 4: Operating lines and the minimum solvent."""
