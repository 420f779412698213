import * as graphics from '@grafport/graphics';
import type { Font, FontRequest } from '@grafport/graphics';
import type { Registry } from '@grafport/registry';
import { withRegistry } from './default-registry.js';

/** Loads the face that is nearest to `request`, by default from the built-in font. Undefined if the registry has none. */
export function loadFont(request: FontRequest = {}, settings: { registry?: Registry } = {}): Promise<Font | undefined> {
  return graphics.loadFont(request, withRegistry(settings));
}
