import { posix, win32 } from 'node:path';
import { cacheFolder, homeFolder, localDataOf, type Environment } from '../user-folders.js';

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
  return (platform === 'win32' ? win32 : posix).join(cacheFolder(platform, env, home), 'fonts.json');
}
