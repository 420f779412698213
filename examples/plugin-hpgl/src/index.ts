import { fileFormats, type Drawing, type FileFormat, type Plugin } from 'grafport';
import { OPTIONS } from './options.js';
import { readHpgl, sniffHpgl } from './read-hpgl.js';
import { writeHpgl } from './write-hpgl.js';

const hpglFormat: FileFormat = {
  id: 'hpgl',
  extensions: ['.hpgl', '.plt', '.hpg', '.hgl'],
  holds: 'drawing',
  // So the writer gets only what is seen, with its clips applied.
  outlinesOnly: true,
  options: OPTIONS,
  sniff: sniffHpgl,
  read: readHpgl,
  // `holds` guarantees a drawing. It may come from another copy of Grafport, so `instanceof` would be wrong.
  write: (drawing, context) => writeHpgl(drawing as Drawing, context),
};

/** Adds the format `hpgl`, for pen plotters and cutters. */
const hpglPlugin: Plugin = {
  name: 'grafport-plugin-hpgl',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, hpglFormat);
  },
};

export default hpglPlugin;
