import { profileColorModel, type Bitmap, type ColorModel } from '@grafport/imaging';

/**
 * Gives a bitmap the ICC profile that its file holds, if there is one. A profile that is damaged, or is for another
 * colour model, is left out with a warning.
 */
export function attachColorProfile(
  bitmap: Bitmap,
  profile: Uint8Array | undefined,
  warn: (message: string) => void,
): void {
  if (profile && profileFits(profile, bitmap.colorModel, warn)) bitmap.setColorProfile(profile);
}

/** Whether a profile's header is sound and describes pixels of this model. Warns if not. */
export function profileFits(profile: Uint8Array, model: ColorModel, warn: (message: string) => void): boolean {
  const own = profileColorModel(profile);
  if (own === model) return true;
  warn(`The colour profile is left out: it ${own ? `is for ${own} pixels, which these are not` : 'is damaged'}`);
  return false;
}
