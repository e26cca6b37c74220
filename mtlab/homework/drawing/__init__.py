"""Answers that are drawn on graph paper: the paper, what is to be drawn, and the checker."""
