import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

type Environment = Readonly<Record<string, string | undefined>>;

/** Where a system keeps its fonts, the user's own first. */
export function fontFolders(
  platform: string = process.platform,
  env: Environment = process.env,
  home = homeFolder(),
): string[] {
  if (platform === 'win32') {
    return [
      win32.join(localDataOf(env, home), 'Microsoft', 'Windows', 'Fonts'),
      win32.join(env.WINDIR || 'C:\\Windows', 'Fonts'),
    ];
  }
  if (platform === 'darwin') return [posix.join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  const shared = (env.XDG_DATA_DIRS ?? '').split(':').filter((folder) => folder.startsWith('/'));
  const data = [env.XDG_DATA_HOME || posix.join(home, '.local/share'), ...shared, '/usr/local/share', '/usr/share'];
  return [...new Set([posix.join(home, '.fonts'), ...data.map((folder) => posix.join(folder, 'fonts'))])];
}

/** Where the list of the system's fonts is kept. */
export function catalogPath(
  platform: string = process.platform,
  env: Environment = process.env,
  home = homeFolder(),
): string {
  if (platform === 'win32') return win32.join(localDataOf(env, home), 'grafport', 'fonts.json');
  const caches = env.XDG_CACHE_HOME || posix.join(home, platform === 'darwin' ? 'Library/Caches' : '.cache');
  return posix.join(caches, 'grafport/fonts.json');
}

function localDataOf(env: Environment, home: string): string {
  return env.LOCALAPPDATA || win32.join(home, 'AppData', 'Local');
}

/** A service's account may have none. */
function homeFolder(): string {
  try {
    return homedir() || '/';
  } catch {
    return '/';
  }
}
