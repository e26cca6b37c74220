"""Equilibrium stages and real trays."""
