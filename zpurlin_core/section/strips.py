"""The finite strip model of a shape: simply supported ends and one half-wave (Cheung; Schafer and Adany).

A node moves by x, y and a rotation as sin(kz), and along the member by k v cos(kz), where k = pi / half-wavelength.
With v scaled in this way, both matrices are polynomials in k squared, and a mode changes little between lengths.
"""

from math import ceil, pi
from typing import Literal, NamedTuple

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.section.midline import half, join
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Flange, Shape

Loading = Literal["bending", "compression"]

BANDS = 7  # below the diagonal: a strip joins two nodes of four freedoms
_WEB_STRIPS, _FLANGE_STRIPS, _LIP_STRIPS, _BEND_STRIPS = 12, 6, 4, 8
_NARROWEST = 0.15  # of the thickness; narrower strips only spoil the conditioning

_GAUSS = np.array([-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526]) / 2 + 0.5
_WEIGHTS = np.array([0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538]) / 2
_POWERS = np.vander(_GAUSS, 4, increasing=True)
_DERIVATIVE = np.diag([1.0, 2.0, 3.0], 1)
_LINEAR = np.array([[1.0, 0], [-1, 1], [0, 0], [0, 0]])
_HERMITE = np.array([[1.0, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]])
_ROWS, _COLUMNS = np.tril_indices(8)


class StripModel(NamedTuple):
    """The coefficients of 1, k^2 and k^4, each as LAPACK's lower bands with a row for each freedom."""

    elastic: Floats
    geometric: Floats  # under a unit moment or force


def _between(start: Floats, end: Floats, strips: int) -> Floats:
    return start + np.arange(1, strips)[:, None] / strips * (end - start)


def _half_nodes(shape: Shape, flange: Flange) -> Floats:
    web_bend, lip_bend, tip = half(shape, flange, _BEND_STRIPS)
    if flange.angle < pi / 2:
        lip_bend = half(shape, flange, ceil(_BEND_STRIPS * flange.angle / (pi / 2)) or 1).lip_bend
    flat, lip = _between(web_bend[-1], lip_bend[0], _FLANGE_STRIPS), _between(lip_bend[-1], tip[0], _LIP_STRIPS)
    points = np.vstack((web_bend, flat, lip_bend, lip, tip)).tolist()
    kept = points[:1]
    for x, y in points:
        if abs(complex(x - kept[-1][0], y - kept[-1][1])) > _NARROWEST * shape.thickness:
            kept.append([x, y])
    kept[-1] = points[-1]
    return np.array(kept)


def nodes(shape: Shape) -> Floats:
    """The nodal lines, from the bottom tip to the top tip."""
    top, bottom = _half_nodes(shape, shape.top), _half_nodes(shape, shape.bottom)
    strips = max(1, min(_WEB_STRIPS, int((top[0, 1] + bottom[0, 1]) / (_NARROWEST * shape.thickness))))
    return join(shape, bottom, _between(bottom[0] * (1, -1), top[0], strips), top)


def _unit_stress(points: Floats, areas: Floats, loading: Loading) -> Floats:
    """Compression at each strip's Gauss points. Bending is restrained: the stress is M y / Ix."""
    if loading == "compression":
        return np.full(areas.shape, 1 / areas.sum())
    y = points[:-1, 1:] + np.diff(points[:, 1])[:, None] * _GAUSS
    y -= (areas * y).sum() / areas.sum()
    stress: Floats = y / (areas * y**2).sum()
    return stress


def _banded(strips: Floats) -> Floats:
    """The matrices of a chain of strips, summed."""
    count = strips.shape[1]
    bands = np.zeros((len(strips), count, 8, BANDS + 1))
    bands[:, :, _COLUMNS, _ROWS - _COLUMNS] = strips[:, :, _ROWS, _COLUMNS]
    summed = np.zeros((len(strips), count + 1, 4, BANDS + 1))
    for end in (0, 1):
        summed[:, end : count + end] += bands[:, :, 4 * end : 4 * end + 4]
    return summed.reshape((len(strips), -1, BANDS + 1))


def strip_model(shape: Shape, modulus: float, spring: float, loading: Loading) -> StripModel:
    """`spring` is the rotational restraint per unit length, at the middle of the top flange."""
    points = nodes(shape)
    run, rise = np.diff(points, axis=0).T
    widths = np.hypot(run, rise)
    width = widths[:, None, None]

    # Each strip's own end movements, from the freedoms (x, y, v, rotation) of its two nodes.
    across, along, normal = (np.zeros((len(widths), size, 8)) for size in (2, 2, 4))
    for end in (0, 1):
        across[:, end, 4 * end], across[:, end, 4 * end + 1] = run / widths, rise / widths
        along[:, end, 4 * end + 2] = 1.0
        normal[:, 2 * end, 4 * end], normal[:, 2 * end, 4 * end + 1] = -rise / widths, run / widths
        normal[:, 2 * end + 1, 4 * end + 3] = widths
    u, v = _POWERS @ _LINEAR @ across, _POWERS @ _LINEAR @ along
    du, dv = _POWERS @ _DERIVATIVE @ _LINEAR @ across / width, _POWERS @ _DERIVATIVE @ _LINEAR @ along / width
    w, dw = _POWERS @ _HERMITE @ normal, _POWERS @ _DERIVATIVE @ _HERMITE @ normal / width
    ddw = _POWERS @ _DERIVATIVE @ _DERIVATIVE @ _HERMITE @ normal / width**2

    areas = shape.thickness * widths[:, None] * _WEIGHTS

    def square(f: Floats, weights: Floats = areas) -> Floats:
        return f.transpose(0, 2, 1) @ (f * weights[:, :, None])

    def cross(f: Floats, g: Floats) -> Floats:
        product = f.transpose(0, 2, 1) @ (g * areas[:, :, None])
        return np.asarray(product + product.transpose(0, 2, 1))

    plate = shape.thickness**2 / 12
    shear = (1 - POISSON) / 2 * (square(u + dv) + 4 * plate * square(dw))
    elastic = np.stack(
        (
            square(du) + plate * square(ddw),
            shear - POISSON * (cross(du, v) + plate * cross(w, ddw)),
            square(v) + plate * square(w),
        )
    )
    forces = areas * _unit_stress(points, areas, loading)
    geometric = np.stack((np.zeros_like(shear), square(u, forces) + square(w, forces), square(v, forces)))

    model = StripModel(_banded(elastic) * modulus / (1 - POISSON**2), _banded(geometric))
    if spring:
        web_bend, lip_bend, _ = half(shape, shape.top, 1)
        middle = np.hypot(*(points - (web_bend[-1] + lip_bend[0]) / 2).T).argmin()
        model.elastic[0, 4 * middle + 3, 0] += spring
    return model
