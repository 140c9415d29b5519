"""Serve a user's plain Python functions as an implementation.

In goes a file or a module. Out come a `hello`, made from the functions' signatures, and answers.
Read `loading.py` first, and then `calling.py`. `worker.py` serves them in another process.

These files also run in other people's environments, so they import nothing of kmcheck, and keep to
the standard library and to Python 3.8.
"""
