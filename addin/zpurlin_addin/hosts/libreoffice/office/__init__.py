"""What runs inside LibreOffice, on its own Python. The package is copied into a profile as `zpurlin_office`.

So it imports only the standard library, UNO and itself, and it keeps to Python 3.8.
"""
