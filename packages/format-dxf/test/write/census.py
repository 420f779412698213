"""Prints, as JSON, what ezdxf finds in each DXF file of a folder: the faults of its audit, and its entities by place."""
import collections
import json
import pathlib
import sys

import ezdxf

COUNTED = """TEXT MTEXT POINT DIMENSION ARC_DIMENSION LEADER MULTILEADER HATCH INSERT ATTRIB ATTDEF SOLID TOLERANCE MLINE
3DFACE WIPEOUT XLINE RAY""".split()


def count(entities, place, counts):
    for entity in entities:
        kind = entity.dxftype().replace("MLEADER", "MULTILEADER")
        if kind in COUNTED:
            counts[f"{place}: {kind}"] += 1
        if kind == "INSERT":
            count(entity.attribs, place, counts)
        elif kind == "VIEWPORT" and entity.dxf.id > 1:
            counts[f"{place}: {kind}"] += 1


results = {}
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.dxf")):
    try:
        document = ezdxf.readfile(path)
    except ezdxf.DXFError as error:
        results[path.name] = {"faults": [str(error)]}
        continue
    counts = collections.Counter()
    for layout in document.layouts:
        count(layout, f"space {layout.name}", counts)
    for block in document.blocks:
        if not block.is_any_layout:
            count(block, "anonymous blocks" if block.name.startswith("*") else f"block {block.name.upper()}", counts)
    auditor = document.audit()
    results[path.name] = {"faults": [fault.message for fault in auditor.errors + auditor.fixes], "counts": counts}
print(json.dumps(results))
