"""Joins the modules into a few parts for a board, where every module, name and unused function costs heap and time.

The resident part is all that the firmware's start refers to. Each import inside a function gets a part of its own:
all else that the imported names refer to. Two such parts may each hold a copy of a function or a class.
"""
