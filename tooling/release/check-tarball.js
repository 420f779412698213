import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const tool = (name) => fileURLToPath(new URL(`node_modules/.bin/${name}`, import.meta.url));

/** The licences of what a package embeds, by a phrase of each. */
export const NOTICES = { 'format-webp': 'libwebp', icc: 'Little CMS', text: 'SIL OPEN FONT LICENSE' };

/** Holds a tarball in `folder` to publint and are-the-types-wrong, and looks for its README and licences. */
export async function checkTarball(folder, tarball) {
  const contentsOf = (name) => folder.run('tar', '-xzOf', tarball, `package/${name}`);
  const manifest = JSON.parse(await contentsOf('package.json'));
  assert.doesNotMatch(JSON.stringify(manifest), /workspace:/);
  assert.match(await contentsOf('README.md'), /^```(js|ts|sh)$/m, `${manifest.name} has no example`);
  assert.match(await contentsOf('LICENSE'), /^MIT License/);
  if (manifest.unpkg) assert(await contentsOf(posix.normalize(manifest.unpkg)));
  const notice = NOTICES[manifest.name.replace('@grafport/', '')];
  if (notice)
    assert((await contentsOf('NOTICE.md')).includes(notice), `${manifest.name} lacks the notice of ${notice}`);
  if (manifest.name === 'grafport') {
    const notices = await contentsOf('dist/command/NOTICE.md');
    for (const phrase of [...Object.values(NOTICES), 'commander']) assert(notices.includes(phrase), phrase);
  }
  if (manifest.name === '@grafport/viewer') {
    const notices = await contentsOf('dist/NOTICE.md');
    for (const phrase of Object.values(NOTICES)) assert(notices.includes(phrase), phrase);
  }

  await Promise.all([
    folder.run(tool('publint'), 'run', tarball, '--strict'),
    folder.run(tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed'),
  ]);
}
