// A DWG file holds the same objects as a DXF file, so it is turned into one, in three stages:
//   1. `sections/` unpacks the header, the classes, the map of objects and the objects.
//   2. `objects/` has acad-ts decode one object at a time, within that object's own bytes.
//   3. `tags/` and `entities/` spell each as binary DXF, with the file's handles and its text still in its code page.
// The library's document and DXF writer are not used: they move and drop things, and one bad object stops them.
import { GrafportError, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { damaged } from './damage.js';
import { Database } from './objects/database.js';
import { openSections } from './sections/open-sections.js';
import { writeFile } from './tags/file.js';

/** The drawing as a binary DXF file. Each object that cannot be read is a counted warning. */
export function* dwgToDxf(bytes: Uint8Array, context: FormatContext): Work<Uint8Array> {
  try {
    const database = new Database(openSections(bytes, context.limits), context);
    yield 0;
    yield* database.locate();
    return yield* writeFile(database, context.limits);
  } catch (error) {
    context.signal?.throwIfAborted();
    throw error instanceof GrafportError ? error : damaged('its structure cannot be followed');
  }
}
