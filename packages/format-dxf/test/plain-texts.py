"""Prints, as JSON, the plain text that ezdxf finds in each DXF file named: that of model space, with blocks expanded.

It prints null for a file that ezdxf cannot open.
"""
import json
import sys

import ezdxf
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.tools.text import plain_mtext


def block_name_of(entity):
    if entity.dxftype() == "ACAD_TABLE":
        return entity.xtags.get_subclass("AcDbBlockReference").get_first_value(2)
    return entity.dxf.name if entity.dxftype() == "INSERT" else entity.dxf.get("geometry", "")


def texts_of(entities, doc, in_block):
    for entity in entities:
        kind = entity.dxftype()
        if entity.dxf.is_supported("invisible") and entity.dxf.invisible:
            continue
        if kind == "TEXT":
            yield entity.plain_text()
        elif kind == "MTEXT":
            yield entity.plain_text(fast=False)
        elif kind in ("ATTRIB", "ATTDEF") and not entity.is_invisible:
            if kind == "ATTRIB" or entity.is_const:
                many_lines = entity.has_embedded_mtext_entity
                yield entity.plain_mtext(fast=False) if many_lines else entity.plain_text()
            elif not in_block:
                yield entity.dxf.tag
        elif kind in ("MULTILEADER", "MLEADER") and entity.context.mtext:
            yield plain_mtext(entity.context.mtext.default_content)
        elif kind in ("INSERT", "ACAD_TABLE") or kind.endswith("DIMENSION"):
            name = block_name_of(entity)
            yield from texts_of(doc.blocks.get(name) or [], doc, True)
            yield from texts_of(getattr(entity, "attribs", []), doc, True)


def texts_in(path):
    try:
        doc = ezdxf.readfile(path)
    except ezdxf.DXFError:
        return None
    return [decode_dxf_unicode(text) for text in texts_of(doc.modelspace(), doc, False)]


print(json.dumps([texts_in(path) for path in sys.argv[1:]]))
