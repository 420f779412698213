import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The paths of the API reports in the checkout at `root`. */
export function reportsInCheckout(root) {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name, 'etc', `${name}.api.md`))
    .filter((path) => existsSync(path));
}

/** The declarations in each report, by the name of its package. */
export function readReports(paths) {
  return new Map(
    paths.map((path) => {
      const [, name, code] = /^## API Report File for "(.+?)"[^]*?^```ts\n([^]*)^```/m.exec(readFileSync(path, 'utf8'));
      return [name, code];
    }),
  );
}
