"""Elastic distortional buckling of a lipped top flange in bending, in closed form. AISI S100-16 Appendix 2, 2.3.3.3."""

from dataclasses import dataclass
from math import cos, inf, pi, sin, tan

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.aisi_s100.basis import SHEAR_MODULUS_SHARE
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Shape


@dataclass(frozen=True, slots=True)
class FlangeProperties:
    """The flange and lip alone, on their centreline with a sharp corner. Table 2.3.1.3-1."""

    area: float
    j: float
    ix: float
    iy: float
    ixy: float
    xo: float
    yo: float
    hx: float


def flange_properties(shape: Shape) -> FlangeProperties:
    t, inset = shape.thickness, shape.nominal_thickness / 2
    corner = inset * tan(shape.top.angle / 2)
    b, d = shape.top.width - inset - corner, shape.top.lip - corner
    c, s, a = cos(shape.top.angle), sin(shape.top.angle), b + d
    return FlangeProperties(
        area=a * t,
        j=a * t**3 / 3,
        ix=t * (t**2 * b**2 + 4 * b * d**3 * s**2 + t**2 * b * d + d**4 * s**2) / (12 * a),
        iy=t * (b**4 + 4 * d * b**3 + 6 * d**2 * b**2 * c + 4 * d**3 * b * c**2 + d**4 * c**2) / (12 * a),
        ixy=t * b * d**2 * s * (b + d * c) / (4 * a),
        xo=(b**2 - d**2 * c) / (2 * a),
        yo=-(d**2) * s / (2 * a),
        hx=-(b**2 + 2 * d * b + d**2 * c) / (2 * a),
    )


@dataclass(frozen=True, slots=True)
class Distortion:
    """The rotational stiffnesses at the junction of flange and web."""

    flange: FlangeProperties
    critical_length: float  # Lcrd
    flange_elastic: float
    web_elastic: float
    flange_geometric: float
    web_geometric: float
    spring: float

    @property
    def stress(self) -> float:
        """Fcrd with beta = 1."""
        return (self.flange_elastic + self.web_elastic + self.spring) / (self.flange_geometric + self.web_geometric)


def distortion(shape: Shape, modulus: float, spring: float = 0.0, restrained_every: float = inf) -> Distortion:
    f, t, ho = flange_properties(shape), shape.thickness, shape.depth
    arm, skew = f.xo - f.hx, f.ixy / f.iy
    warping = arm**2 * (f.ix - f.ixy * skew)
    critical_length = (4 * pi**4 * ho * (1 - POISSON**2) * warping / t**3 + pi**4 * ho**4 / 720) ** 0.25
    length = min(critical_length, restrained_every)
    p, u = pi / length, length / ho
    xi = ho / (ho / 2 - gross_properties(shape).centroid_y)
    plate = modulus * t**3 / (12 * (1 - POISSON**2))
    polar = f.area * ((arm * skew) ** 2 - 2 * f.yo * arm * skew + f.hx**2 + f.yo**2) + f.ix + f.iy
    gradient = (45360 * (1 - xi) + 62160) * u**2 + 448 * pi**2 + (53 + 3 * (1 - xi)) * pi**4 / u**2
    return Distortion(
        f,
        critical_length,
        flange_elastic=modulus * (p**4 * warping + p**2 * SHEAR_MODULUS_SHARE * f.j),
        web_elastic=plate * (3 / ho + 19 * ho * p**2 / 60 + ho**3 * p**4 / 240),
        flange_geometric=p**2 * polar,
        # A web that is mostly in tension would steady the flange. That is not counted.
        web_geometric=max(ho * t * pi**2 / 13440 * gradient / (pi**4 + 28 * pi**2 * u**2 + 420 * u**4), 0.0),
        spring=spring,
    )


def gradient_factor(critical_length: float, length: Floats, moment_ratio: Floats) -> Floats:
    """beta. `moment_ratio` is M1/M2, negative in single curvature, and `length` is Lm."""
    wave = np.minimum(critical_length / length, 1.0)
    beta: Floats = 1 + 0.4 * (wave * np.maximum(1 + moment_ratio, 0.0)) ** 0.7
    return np.minimum(beta, 1.3)
