import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

/**
 * Starts a verdaccio on loopback. It takes our packages and never asks `upstream` for them; all others come from there.
 * Returns the environment in which npm and pnpm know no other registry and none of the user's credentials.
 */
export async function startLocalRegistry(folder, upstream) {
  const ours = { access: '$all', publish: '$all' };
  const server = await runServer({
    self_path: folder,
    storage: join(folder, 'storage'),
    uplinks: { upstream: { url: upstream, timeout: '120s', max_fails: 100 } },
    packages: { grafport: ours, '@grafport/*': ours, '**': { access: '$all', proxy: 'upstream' } },
    web: { enable: false },
    log: { type: 'stdout', format: 'pretty', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `//127.0.0.1:${server.address().port}/`;
  const url = `http:${address}`;
  const npmrc = join(folder, 'npmrc');
  // npm will not publish without a token, though this registry asks for none.
  writeFileSync(npmrc, `@grafport:registry=${url}\n${address}:_authToken=none\n`);
  const inherited = Object.entries(process.env).filter(([name]) => !/^(p?npm_|INIT_CWD$|NODE_PATH$)/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_registry: url,
    npm_config_userconfig: npmrc,
    npm_config_cache: join(folder, 'npm-cache'),
    npm_config_cache_dir: join(folder, 'pnpm-cache'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { url, env, stop };
}
