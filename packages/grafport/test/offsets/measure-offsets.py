"""Measures offsets with Shapely. Each line of input is a source and our offsets of it; each line of output answers one."""
import json
import sys

import numpy
from shapely.geometry import MultiLineString
from shapely.ops import polygonize, unary_union

# An arc's chords then stray by 2e-5 of its radius.
CHORDS_PER_QUARTER = 128
# Of a face, its area over its length. Below this it is a hair, left where an outline doubles back on itself.
LEAST_WIDTH = 1e-7


def is_inside(point, runs):
    crossings = 0
    for run in runs:
        start, end = run[:-1], run[1:]
        spans = (start[:, 1] > point.y) != (end[:, 1] > point.y)
        start, end = start[spans], end[spans]
        share = (point.y - start[:, 1]) / (end[:, 1] - start[:, 1])
        crossings += numpy.count_nonzero(start[:, 0] + share * (end[:, 0] - start[:, 0]) > point.x)
    return crossings % 2 == 1


def filled_even_odd(runs):
    faces = polygonize(unary_union(MultiLineString(runs)))
    arrays = [numpy.array(run) for run in runs]
    wide = [face for face in faces if face.area > LEAST_WIDTH * face.length]
    return unary_union([face for face in wide if is_inside(face.representative_point(), arrays)])


def in_short_lines(runs):
    """A distance between these is quick to find, since lines whose boxes are far apart are passed over."""
    return MultiLineString([run[at : at + 25] for run in runs for at in range(0, len(run) - 1, 24)])


def measure(source, distance, runs):
    expected = source.buffer(distance, CHORDS_PER_QUARTER)
    edges = [list(ring.coords) for part in getattr(source, "geoms", [source]) for ring in [part.exterior, *part.interiors]]
    return {
        "area": expected.area,
        "length": expected.length,
        "clearance": in_short_lines(runs).distance(in_short_lines(edges)) if runs and edges else None,
    }


for line in sys.stdin:
    job = json.loads(line)
    source = filled_even_odd(job["runs"])
    print(json.dumps([measure(source, offset["distance"], offset["runs"]) for offset in job["offsets"]]))
