import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';

/** Fetches a `published` version, whose manifest and README must lead to real files of `commit` in `checkout`. */
export async function checkNpmPage(published, checkout, { address, commit }) {
  const { name, repository, dist } = published;
  assert.equal(repository.url, `git+${address}.git`);
  assert.equal(checkout.readJson(repository.directory, 'package.json').name, name);

  const tarball = checkout.at('../published.tgz');
  writeFileSync(tarball, new Uint8Array(await (await fetch(dist.tarball)).arrayBuffer()));
  const readme = await checkout.run('tar', '-xzOf', tarball, 'package/README.md');
  const prose = readme.replace(/^```[^]*?^```$|`[^`\n]*`/gm, '');
  for (const [, target] of prose.matchAll(/(?:\]\(|(?:src|href)="|^\[.+\]: )([^)"\s#]+)/gm)) {
    assert.match(target, /^https:/, `The link to ${target} in the README of ${name} would be broken on npm`);
    if (target.startsWith(address)) assert(existsSync(checkout.at(target.split(`/${commit}/`)[1])), target);
  }
}
