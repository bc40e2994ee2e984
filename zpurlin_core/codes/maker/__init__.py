"""Design from a maker's tabulated resistances, as Zeman's Technical Documentation (2000) prescribes."""
