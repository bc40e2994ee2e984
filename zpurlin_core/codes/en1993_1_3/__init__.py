"""EN 1993-1-3:2006 with AC:2009, for purlins under sheeting."""
