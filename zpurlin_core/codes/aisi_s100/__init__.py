"""AISI S100-16 and CSA S136-16, as first published and with Supplement 3, in ASD, LRFD and LSD."""

from typing import get_args

from zpurlin_core.codes.aisi_s100.basis import Basis, Edition, Method
from zpurlin_core.codes.aisi_s100.rules import AisiS100

RULE_SETS = tuple(AisiS100(Basis(edition, method)) for edition in get_args(Edition) for method in get_args(Method))
