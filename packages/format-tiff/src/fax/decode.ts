import { runAtOnce, type Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import type { Codec } from '../codec.js';
import { corrupt, truncated } from '../errors.js';
import type { Layout } from '../layout.js';
import { COMPRESSION, TAG } from '../tags.js';
import { RUN_CODE_BITS } from './codes.js';
import { FaxRowReader } from './row-reader.js';

type Warn = (message: string, count: number) => void;

/** Group 3 is made for noisy lines, and receivers keep a page on which no more than this share of rows is spoiled. */
const MOST_SPOILED = 0.05;
/** A strip of no more rows is decoded without a pause. */
const FEW_ROWS = 64;

/** Decodes CCITT run lengths, group 3 and group 4. A coded black pixel becomes a set bit. */
export function faxCodec(layout: Layout, { warn, signal, progress }: FormatContext): Codec {
  if (layout.bits !== 1 || layout.samples !== layout.planes) {
    throw corrupt('The TIFF has fax compression, but more than one bit in a pixel');
  }
  const decodeRows = layout.compression === COMPRESSION.group3 ? group3Decoder(layout, warn) : strictDecoder(layout);
  return {
    fewestBytes: (rows) => rows / 8,
    decode(input, output, rows) {
      const work = decodeRows(new FaxRowReader(input, layout.chunkWidth), output.fill(0), rows);
      return rows > FEW_ROWS
        ? runInTurns(work, { signal, progress: rows === layout.height ? progress : undefined })
        : runAtOnce(work);
    },
  };
}

type RowsDecoder = (reader: FaxRowReader, output: Uint8Array, rows: number) => Work;

/** Without end-of-line codes, nothing after a bad row can be found. */
function strictDecoder({ compression }: Layout): RowsDecoder {
  const isGroup4 = compression === COMPRESSION.group4;
  return function* (reader, output, rows) {
    for (let y = 0; y < rows; y++) {
      yield y / rows;
      if (!isGroup4) reader.position = Math.ceil(reader.position / 8) * 8;
      const isSound = isGroup4 ? reader.readDifferences() : reader.readRuns();
      if (reader.bitsLeft < (isSound ? 0 : RUN_CODE_BITS)) throw truncated('fax');
      if (!isSound) throw corrupt(`The fax data is damaged: the codes of row ${y + 1} do not add up to its width`);
      reader.paint(output, y * (output.length / rows));
    }
  };
}

function group3Decoder({ directory, height }: Layout, warn: Warn): RowsDecoder {
  const isTwoDimensional = ((directory.number(TAG.group3Options) ?? 0) & 1) === 1;
  let allowance = Math.max(MOST_SPOILED * height, directory.number(TAG.badFaxLines) || 0);
  return function* (reader, output, rows) {
    const stride = output.length / rows;
    // Some writers leave out the first end-of-line code, and some all of them.
    let hasLineEnds = false;
    for (let y = 0; y < rows; y++) {
      yield y / rows;
      let isRuns = true;
      do {
        if (reader.skipEndOfLine()) hasLineEnds = true;
        if (isTwoDimensional) isRuns = reader.readBit() === 1;
      } while (reader.bitsLeft > 0 && reader.atEndOfLine());
      const start = reader.position;
      const isWhole = (isRuns ? reader.readRuns() : reader.readDifferences()) && reader.bitsLeft >= 0;
      if (isWhole && (!hasLineEnds || y === rows - 1 || reader.atEndOfLine())) {
        reader.paint(output, y * stride);
        continue;
      }
      if (--allowance < 0) {
        if (reader.bitsLeft < RUN_CODE_BITS) throw truncated('fax');
        throw corrupt('The fax data is damaged: in too many rows the codes do not add up to the width');
      }
      warn('Rows of the fax that are spoiled or missing repeat the row above', 1);
      if (y > 0) output.copyWithin(y * stride, (y - 1) * stride, y * stride);
      for (reader.position = start; !reader.atEndOfLine();) reader.position++;
    }
  };
}
