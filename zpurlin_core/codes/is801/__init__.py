"""IS 801:1975, working stress design of cold-formed steel."""
