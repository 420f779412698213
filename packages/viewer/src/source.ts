import type { Progress } from './protocol.js';

/** A file, or the address of one. */
export type Source = File | string;

export function toFile(data: Blob | ArrayBuffer | ArrayBufferView): File {
  if (data instanceof File) return data;
  const tag = Object.prototype.toString.call(data);
  // By its tag, since it may come from another frame.
  if (!ArrayBuffer.isView(data) && !/^\[object (File|Blob|ArrayBuffer)]$/.test(tag)) {
    throw new TypeError('open() takes a File, a Blob or bytes. For an address, set src');
  }
  return new File([data as BlobPart], 'drawing');
}

export function nameOf(source: Source): string {
  if (typeof source !== 'string') return source.name;
  const name = /^(data|blob):/i.test(source) ? '' : source.split(/[?#]/)[0].split('/').at(-1);
  try {
    return decodeURIComponent(name || 'drawing');
  } catch {
    return name ?? '';
  }
}

export async function fetchFile(url: string, signal: AbortSignal, onProgress: (at: Progress) => void): Promise<File> {
  const response = await fetch(url, { signal }).catch(() => {
    throw new Error('The file could not be fetched. Its server is out of reach, or does not allow this page (CORS)');
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}`.trim());
  // The length of a compressed answer says nothing of the bytes that come out of it.
  const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      onProgress(received <= total ? { step: 'Loading', fraction: received / total } : { step: 'Loading' });
      output.enqueue(chunk);
    },
  });
  return new File([await new Response(response.body?.pipeThrough(counter)).blob()], nameOf(url));
}
