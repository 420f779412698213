import { pixelFormats, type PixelFormat, type Plugin } from 'grafport';

/** The pixels of small displays: 5 bits of red, 6 of green and 5 of blue, high byte first. */
export const rgb565: PixelFormat = {
  id: 'rgb565',
  layout: {
    bitsPerPixel: 16,
    channels: [
      { name: 'red', bits: 5 },
      { name: 'green', bits: 6 },
      { name: 'blue', bits: 5 },
    ],
  },
  readRow(row, rgba, width) {
    for (let x = 0; x < width; x++) {
      const pixel = (row[2 * x] << 8) | row[2 * x + 1];
      rgba[4 * x] = (pixel >> 11) / 31;
      rgba[4 * x + 1] = ((pixel >> 5) & 63) / 63;
      rgba[4 * x + 2] = (pixel & 31) / 31;
      rgba[4 * x + 3] = 1;
    }
  },
  writeRow(rgba, row, width) {
    for (let x = 0; x < width; x++) {
      const red = Math.round(rgba[4 * x] * 31);
      const green = Math.round(rgba[4 * x + 1] * 63);
      const blue = Math.round(rgba[4 * x + 2] * 31);
      row[2 * x] = (red << 3) | (green >> 3);
      row[2 * x + 1] = (green << 5) | blue;
    }
  },
};

/** Lets streams and the command line name the format. */
const rgb565Plugin: Plugin = {
  name: 'grafport-plugin-rgb565',
  apiVersion: 1,
  setup(host) {
    host.add(pixelFormats, rgb565);
  },
};

export default rgb565Plugin;
