"""`python -m zpurlin_addin`, for when the `zpurlin` command is not on the path."""

from zpurlin_addin.cli import main

if __name__ == "__main__":
    main()
