"""The subcommands of `zpurlin`. Each module has a `register(app)`."""
