import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const releasesFolder = fileURLToPath(new URL('releases', import.meta.url));

/** Each recorded release, with a function that gives the path of something in its folder. */
export const recordedReleases = () =>
  readdirSync(releasesFolder).map((name) => ({ name, at: (...path) => join(releasesFolder, name, ...path) }));
