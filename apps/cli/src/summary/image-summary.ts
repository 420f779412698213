import type { RasterImage } from 'grafport';
import { profileName } from './profile-name.js';
import type { Summary } from './summary.js';

const MM_PER_POINT = 25.4 / 72;

const short = (value: number): number => Number(value.toFixed(2));

export function summarizeImage(image: RasterImage): Summary {
  const { width, height, orientation, resolution, colorProfile: profile } = image;
  const dpi = image.resolutionKnown ? [resolution.x, resolution.y] : null;
  const colorProfile = profile ? profileName(profile) : null;
  const pixelFormat = image.format.id;
  const size = image.worldBounds().size.multiply(MM_PER_POINT);
  const rows: Summary['rows'] = [
    ['Pixels', `${width} × ${height}, ${pixelFormat}`],
    ['Resolution', dpi ? `${dpi.map(short).join(' × ')} dpi` : 'not stated'],
    ['Orientation', orientation],
    ['Profile', colorProfile ?? 'none'],
  ];
  if (dpi) rows.splice(2, 0, ['Size', `${short(size.x)} × ${short(size.y)} mm, upright`]);
  return { fields: { width, height, dpi, orientation, pixelFormat, colorProfile }, rows };
}
