"""What a class handed in: the files, whose they are, and the answers in them."""
