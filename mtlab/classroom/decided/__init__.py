"""What people decide: corrections, rubrics, extensions and penalties."""
