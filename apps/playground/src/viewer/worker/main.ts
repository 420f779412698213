import {
  checkLimit,
  createDefaultRegistry,
  DEFAULT_LIMITS,
  deserialize,
  fileFormats,
  listOptions,
  read,
  serialize,
  write,
} from 'grafport';
import type { ExportOption, Jobs, Reply, Request, Target } from '../protocol.js';
import { toContent } from './content.js';
import { describeContent, describeHit, layersOf, rulerOf } from './describe.js';
import { Scene } from './scene.js';

const registry = createDefaultRegistry();
let scene: Scene;

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });
const measurements = () => ({ extent: scene.extent, facts: describeContent(scene.content, scene.bounds) });

const jobs: Jobs = {
  async open(file) {
    const bytes = await load(file);
    reply({ progress: { step: 'Reading' } });
    const { value, format, warnings } = await read(bytes, {
      registry,
      fileName: file.name,
      // A reader that says nothing in between leaves the bar indeterminate.
      onProgress: (fraction) => fraction > 0 && reply({ progress: { step: 'Reading', fraction } }),
    });
    reply({ progress: { step: 'Measuring' } });
    scene = new Scene(toContent(value));
    const { content, drawing } = scene;
    const details = { ruler: rulerOf(content), layers: layersOf(drawing), targets: targets(content.kind) };
    return { kind: content.kind, format, warnings, ...details, ...measurements() };
  },
  showLayers(visible) {
    scene.showLayers(visible);
    return measurements();
  },
  select(view, spot, reach) {
    if (scene.content.kind !== 'drawing') return undefined;
    const hit = scene.select(view, spot, reach);
    return hit && describeHit(hit, scene.drawing.unit);
  },
  deselect: () => scene.deselect(),
  paint: (view, pixelRatio, paper) => scene.paint(view, pixelRatio, paper),
  save: () => serialize(scene.content.value, { registry }),
  async convert(graf, format, options) {
    const parsed = listOptions({ registry })
      .filter(({ name }) => Object.hasOwn(options, name))
      .map(({ name, parse }) => [name, parse(options[name])]);
    return write(deserialize(graf, { registry }), format, { registry, options: Object.fromEntries(parsed) });
  },
};

async function load(file: File): Promise<Uint8Array> {
  checkLimit(DEFAULT_LIMITS, 'maxBytes', file.size, 'The file');
  const bytes = new Uint8Array(file.size);
  const chunk = 1 << 22;
  for (let start = 0; start < file.size; start += chunk) {
    reply({ progress: { step: 'Loading', fraction: start / file.size } });
    bytes.set(new Uint8Array(await file.slice(start, start + chunk).arrayBuffer()), start);
  }
  return bytes;
}

function targets(kind: string): Target[] {
  return registry
    .list(fileFormats)
    .filter((format) => format.write)
    .map(({ id, extensions }) => ({ id, extension: extensions[0], options: exportOptions(kind, id) }));
}

/** An option that is used in several places gets one field. */
function exportOptions(kind: string, format: string): ExportOption[] {
  const { implies } = registry.get(fileFormats, format);
  return listOptions({ registry, kind, format })
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at)
    .map(({ name, label, group, declaration }) => {
      const { type, description, choices, unit } = declaration;
      const usual = (implies?.[name] as ExportOption['default']) ?? declaration.default;
      return { name, label, group, type, description, choices, unit, default: usual };
    });
}

self.onmessage = async ({ data: { id, job, args } }: MessageEvent<Request>) => {
  try {
    const result: unknown = await Reflect.apply(jobs[job], jobs, args);
    reply({ id, result }, result instanceof ImageBitmap ? [result] : []);
  } catch (error) {
    reply({ id, error: error instanceof Error ? error.message : String(error) });
  }
};
