// npm shows a package's README away from the repository, where links such as ../../docs/curves.md lead nowhere.
import { posix } from 'node:path';

/** Code comes first, so that what only looks like a link inside it is passed over. */
const CODE_OR_LINK = /^```[^]*?^```$|`[^`\n]*`|(!?)\[((?:!\[[^\]]*\]\([^)]*\)|[^[\]])*)\]\(([^)\s]+)\)/gm;

const isRelative = (target) => !/^(\w+:|#|\/\/)/.test(target);

/**
 * The web address of the repository: the one that a GitHub workflow runs in, or else the GitHub repository that the git
 * `remote` names. It is undefined if there is neither.
 */
export function repositoryAddress({ GITHUB_SERVER_URL, GITHUB_REPOSITORY }, remote) {
  if (GITHUB_SERVER_URL && GITHUB_REPOSITORY) return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  // Only the name is kept, since a remote may hold a password.
  const name = /^(?:\w+:\/\/)?(?:[^/]*@)?github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote)?.[1];
  return name && `https://github.com/${name}`;
}

/**
 * Points the relative links and pictures in the README of the package in `directory` at `commit` in the repository at
 * `address`. Without an address they become plain text that names the file.
 */
export function readmeForNpm(readme, { directory, address, commit }) {
  return readme.replace(CODE_OR_LINK, (match, picture, text, target) => {
    if (target === undefined) return match;
    const label = readmeForNpm(text, { directory, address, commit });
    if (!isRelative(target)) return `${picture}[${label}](${target})`;
    const [file, anchor = ''] = target.split(/(?=#)/);
    const path = posix.join(directory, file);
    if (!address) return `${label} (\`${path}\` in the source)`;
    return `${picture}[${label}](${address}/${picture ? 'raw' : 'blob'}/${commit}/${path}${anchor})`;
  });
}

/** Trusted publishing refuses a package whose `repository` is not the one that publishes it. */
export function withRepository(manifest, { directory, address }) {
  return { ...manifest, repository: { type: 'git', url: `git+${address}.git`, directory } };
}
