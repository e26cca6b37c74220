"""The page that `mtlab mark` serves, on which assistants mark by hand and settle flagged files."""
