"""The two films, and the height of the packed bed that they call for."""
