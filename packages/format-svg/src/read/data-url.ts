import { GrafportError } from '@grafport/core';

/** What a `data:` URL holds. */
export function bytesOf(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  const isBase64 = /;\s*base64\s*$/i.test(url.slice(0, comma));
  const escaped = isBase64 ? data : data.replace(/[\u0080-\u{10ffff}]+/gu, (signs) => encodeURIComponent(signs));
  let binary = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (isBase64) binary = atob(binary);
  } catch (cause) {
    throw new GrafportError('corrupt', 'An embedded file is not valid base64', { cause });
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
