"""From a lecturer's solution to what the class is given: a notebook, or a paper."""
