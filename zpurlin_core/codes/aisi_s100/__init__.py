"""AISI S100-16 and CSA S136-16, as first published and with Supplement 3, in ASD, LRFD and LSD."""
