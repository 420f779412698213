import { cuttingPlugin } from '@grafport/cutting';
import { bmpPlugin } from '@grafport/format-bmp';
import { dwgPlugin } from '@grafport/format-dwg';
import { dxfPlugin } from '@grafport/format-dxf';
import { gcodePlugin } from '@grafport/format-gcode';
import { gifPlugin } from '@grafport/format-gif';
import { grafPlugin } from '@grafport/format-graf';
import { jpegPlugin } from '@grafport/format-jpeg';
import { ktx2Plugin } from '@grafport/format-ktx2';
import { pdfPlugin } from '@grafport/format-pdf';
import { pngPlugin } from '@grafport/format-png';
import { svgPlugin } from '@grafport/format-svg';
import { tiffPlugin } from '@grafport/format-tiff';
import { webpPlugin } from '@grafport/format-webp';
import { iccPlugin } from '@grafport/icc';
import { rasterPlugin } from '@grafport/raster/internal';
import { createRegistry, type Registry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { texturePlugin } from '@grafport/texture';

/** A new registry that holds all the built-in plugins. Add your own with `use`. */
export function createDefaultRegistry(): Registry {
  return createRegistry(
    rasterPlugin,
    texturePlugin,
    iccPlugin,
    textPlugin,
    cuttingPlugin,
    dxfPlugin,
    svgPlugin,
    pdfPlugin,
    pngPlugin,
    jpegPlugin,
    tiffPlugin,
    ktx2Plugin,
    grafPlugin,
    gcodePlugin,
    dwgPlugin,
    webpPlugin,
    gifPlugin,
    bmpPlugin,
  );
}

/** Settings in which `registry` may be left out, for the built-in plugins. */
export type WithOptionalRegistry<Settings> = Omit<Settings, 'registry'> & { readonly registry?: Registry | undefined };

/** A new registry each time, so that no call can change what another sees. */
export function withRegistry<Settings extends { readonly registry?: Registry | undefined }>(
  settings: Settings,
): Settings & { registry: Registry } {
  return { ...settings, registry: settings.registry ?? createDefaultRegistry() };
}
