import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the browser for the playground's tests and the release check. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const path = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (!path) throw new Error('This needs Chromium: put it on PATH, or its full path in CHROMIUM.');
  return path;
}
