"""The Processing provider and its tools.

Defining a tool needs only QGIS. Whatever needs numpy or scipy is imported when the tool runs.
"""
