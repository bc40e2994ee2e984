"""Exit statuses other than 0, which means all is well."""

NOT_OK = 1  # a failed or incomplete design, an error cell or a difference
UNUSABLE_INPUT = 2  # also given by any InputError or OSError that a command lets through
