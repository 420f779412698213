"""Prints, as JSON, what ezdxf makes of each DXF file in a folder: its faults, and the length of its line work."""
import json
import math
import pathlib
import sys

import ezdxf
from ezdxf.math import Matrix44, Vec3, bulge_to_arc

LINE_WORK = ("LINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "POLYLINE", "LWPOLYLINE")

# Five-point Gauss-Legendre, from 0 to 1.
NODES = [0.04691007703066800, 0.23076534494715845, 0.5, 0.76923465505284155, 0.95308992296933200]
WEIGHTS = [0.11846344252809454, 0.23931433524968323, 0.28444444444444444, 0.23931433524968323, 0.11846344252809454]


def integrate(speed, start, end, whole=None, depth=0):
    def rule(a, b):
        return (b - a) * sum(weight * speed(a + (b - a) * node) for node, weight in zip(NODES, WEIGHTS))

    middle = (start + end) / 2
    whole = rule(start, end) if whole is None else whole
    left, right = rule(start, middle), rule(middle, end)
    if depth > 12 or abs(left + right - whole) <= 1e-7 * whole + 1e-12:
        return left + right
    return integrate(speed, start, middle, left, depth + 1) + integrate(speed, middle, end, right, depth + 1)


def arc_length(matrix, x_axis, y_axis, start, sweep):
    x, y = matrix.transform_direction(x_axis), matrix.transform_direction(y_axis)
    if abs(x.dot(y)) + abs(x.dot(x) - y.dot(y)) <= 1e-12 * x.dot(x):
        return x.magnitude * sweep
    return integrate(lambda angle: (y * math.cos(angle) - x * math.sin(angle)).magnitude, start, start + sweep)


def spline_length(spline, matrix):
    origin = spline.control_points[0]
    points = [matrix.transform_direction(Vec3(point) - origin) for point in spline.control_points]
    order = spline.dxf.degree + 1
    knots = [(knot - spline.knots[0]) / (spline.knots[-1] - spline.knots[0]) for knot in spline.knots]
    curve = ezdxf.math.BSpline(points, order, knots, list(spline.weights) or None)
    spans = [(a, b) for a, b in zip(knots[order - 1 : len(points)], knots[order:]) if b > a]
    return sum(integrate(lambda u: curve.derivative(u, 1)[1].magnitude, a, b) for a, b in spans)


def length_of(entity, matrix):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return matrix.transform_direction(dxf.end - dxf.start).magnitude
    if kind in ("CIRCLE", "ARC"):
        ocs = entity.ocs()
        start, sweep = (dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360) if kind == "ARC" else (0, 360)
        return arc_length(matrix, ocs.ux * dxf.radius, ocs.uy * dxf.radius, math.radians(start), math.radians(sweep))
    if kind == "ELLIPSE":
        sweep = (dxf.end_param - dxf.start_param) % math.tau or math.tau
        return arc_length(matrix, dxf.major_axis, entity.minor_axis, dxf.start_param, sweep)
    if kind == "SPLINE":
        return spline_length(entity, matrix)
    if kind == "POLYLINE" and entity.is_3d_polyline:
        points = list(entity.points())
        ends = points[1:] + points[: entity.is_closed]
        return sum(matrix.transform_direction(b - a).magnitude for a, b in zip(points, ends))
    if kind == "POLYLINE":
        points = [(*vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in entity.vertices]
    else:
        points = entity.get_points("xyb")
    ocs, total = entity.ocs(), 0
    for (x, y, bulge), (to_x, to_y, _) in zip(points, points[1:] + points[: entity.is_closed]):
        if bulge == 0:
            total += matrix.transform_direction(ocs.to_wcs(Vec3(to_x - x, to_y - y))).magnitude
        else:
            _, start, _, radius = bulge_to_arc((0, 0), (to_x - x, to_y - y), bulge)
            total += arc_length(matrix, ocs.ux * radius, ocs.uy * radius, start, 4 * math.atan(abs(bulge)))
    return total


def line_work(document, entities, matrix, outer_layer):
    total = 0
    for entity in entities:
        name = outer_layer if entity.dxf.layer == "0" else entity.dxf.layer
        layer = document.layers.get(name)
        if entity.has_xdata("GRAFPORT") or layer.is_frozen():
            continue
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                total += line_work(document, entity.block(), copy.matrix44() * matrix, name)
        elif layer.is_on() and entity.dxftype() in LINE_WORK and not entity.dxf.invisible:
            total += length_of(entity, matrix)
    return total


results = {}
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.dxf")):
    document = ezdxf.readfile(path)
    auditor = document.audit()
    space = document.modelspace() if len(document.modelspace()) else document.active_layout()
    results[path.name] = {
        "faults": [fault.message for fault in auditor.errors + auditor.fixes],
        "length": line_work(document, space, Matrix44(), "0"),
    }
print(json.dumps(results))
