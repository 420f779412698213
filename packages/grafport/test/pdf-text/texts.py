"""Prints, as JSON, the lines of text that ezdxf finds in the model space of each DXF file that is named."""

import json
import re
import sys

from ezdxf import recover
from ezdxf.tools.text import plain_text


def texts(entities, doc, outer, depth=0):
    for entity in entities:
        if not entity.dxf.is_supported("layer"):
            continue
        name = outer if entity.dxf.layer == "0" else entity.dxf.layer
        layer = doc.layers.get(name) if name in doc.layers else None
        if entity.dxf.get("invisible") or (layer and layer.is_frozen()):
            continue
        shows = name.lower() != "defpoints" and (not layer or (layer.is_on() and layer.dxf.plot))
        kind = entity.dxftype()
        if kind == "MTEXT" and shows:
            # ezdxf leaves the codes in a stacked fraction, so its two parts are listed apart.
            entity.text = re.sub(r"\\S([^;]*?)[\^#/]([^;]*);", r"\\P\1\\P\2\\P", entity.text)
            yield from entity.plain_text(split=True, fast=False)
        elif shows and (kind == "TEXT" or (kind == "ATTRIB" and not entity.is_invisible)):
            yield plain_text(entity.dxf.text)
        elif kind in ("INSERT", "DIMENSION") and depth < 16:
            block = doc.blocks.get(entity.dxf.get("name" if kind == "INSERT" else "geometry", ""))
            yield from texts(block or [], doc, name, depth + 1)
            if kind == "INSERT":
                yield from texts(entity.attribs, doc, name, depth + 1)


found = {}
for path in sys.argv[1:]:
    try:
        doc, _ = recover.readfile(path)
    except Exception:
        continue
    found[path] = sorted(set(texts(doc.modelspace(), doc, "0")))
json.dump(found, sys.stdout)
