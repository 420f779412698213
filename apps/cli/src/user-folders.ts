import { posix, win32 } from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where the command keeps what only saves it time. */
export function cacheFolder(
  platform: string = process.platform,
  env: Environment = process.env,
  home = homeFolder(),
): string {
  if (platform === 'win32') return win32.join(localDataOf(env, home), 'grafport');
  const caches = env.XDG_CACHE_HOME || posix.join(home, platform === 'darwin' ? 'Library/Caches' : '.cache');
  return posix.join(caches, 'grafport');
}

export function localDataOf(env: Environment, home: string): string {
  return env.LOCALAPPDATA || win32.join(home, 'AppData', 'Local');
}

/** A service's account may have none. */
export function homeFolder(): string {
  try {
    return process.getBuiltinModule('node:os').homedir() || '/';
  } catch {
    return '/';
  }
}
