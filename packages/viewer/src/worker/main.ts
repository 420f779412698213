// The worker's first file: it answers the element's requests.
import { GrafportError } from '@grafport/core';
import { runInTurns } from '@grafport/formats';
import type { Jobs, Reply, Request } from '../protocol.js';
import { targetsFor } from './export-options.js';
import { fullRegistry, type Report } from './open-file.js';
import { searchTexts } from './search.js';
import { selectAt } from './select.js';
import { Session } from './session.js';
import { snapAt } from './snap.js';

let session: Session;

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

function jobsFor(report: Report): Jobs {
  return {
    open: async (file) => (session = await Session.open(file, report)).summary,
    showLayout: (name) => session.showLayout(name, report),
    setUnit: (unit) => session.setUnit(unit, report),
    showLayers: (visible) => session.showLayers(visible),
    async paint(view, pixelRatio, theme) {
      const bitmap = await session.paint(view, pixelRatio, theme);
      if (!bitmap) return undefined;
      const { buffer, byteOffset, length } = bitmap.data;
      return createImageBitmap(
        new ImageData(new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, length), bitmap.width),
      );
    },
    select: (view, spot, reach) =>
      selectAt(session.scene, session.scene.pointAt(view, spot), 1 / view.scale, reach / view.scale),
    deselect: () => void (session.scene.selection = undefined),
    snap: (view, spot, reach) => snapAt(session.scene, session.scene.pointAt(view, spot), reach / view.scale),
    search: (query) => runInTurns(searchTexts(session.scene, query), { signal: undefined }),
    targets: async () => targetsFor(session.scene.content.kind, await fullRegistry()),
    convert: (format, options) => session.convert(format, options, report),
    cancel: () => session.cancel(),
  };
}

self.onmessage = async ({ data: { id, job, args } }: MessageEvent<Request>) => {
  try {
    const jobs = jobsFor((progress) => reply({ id, progress }));
    const result: unknown = await Reflect.apply(jobs[job], jobs, args);
    reply({ id, result }, result instanceof ImageBitmap ? [result] : []);
  } catch (error) {
    const code = error instanceof GrafportError ? error.code : undefined;
    reply({ id, error: error instanceof Error ? error.message : String(error), code });
  }
};
