"""The adapters of the built-in libraries, one file each. Only a worker process imports them.

Each is written as a user would write one: a function for each estimator, whose parameters say what
the library takes. It only translates, and never mends an answer. Read `scipy_adapter.py` first,
which is the shortest. The libraries have no types, hence `Any`.
"""
