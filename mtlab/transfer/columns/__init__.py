"""A counter-current column, whatever is inside it: its balance, its pinch and its outlets."""
