"""One folder for each chapter, named ch and then as its notebooks are."""
