"""Explains a wrong answer: by a mistake that its author foresaw, or by a slip found from the key.

`of_values` spoils the numbers that go into a key or come out of it, `of_working` spoils its
operations, and `weighing` names one only when it is the sole good explanation.
"""
