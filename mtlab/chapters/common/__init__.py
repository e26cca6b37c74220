"""What several chapters use: a worked example, equations, mistakes and a kind of problem."""
