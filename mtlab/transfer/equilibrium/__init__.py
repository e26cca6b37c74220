"""Compositions, and what a liquid and a gas hold at equilibrium."""
