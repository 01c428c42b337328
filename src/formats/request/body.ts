import { Problem } from '../../model/problem.js'
import { checkLimit, type FilterLimits } from '../limits.js'
import { looksLikeJSON, readJSON } from '../read-json.js'

export type Bytes = ArrayBuffer | ArrayBufferView

export function isBytes(value: unknown): value is Bytes {
  // By its tag, since a test runner's ArrayBuffer may be another realm's.
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]'
  )
}

const unreadable = (): Problem => new Problem('unreadableBody', {}, 'syntax')

/** Stops at the limit. A Node stream gives text once its encoding is set. */
export async function textOf(
  chunks: AsyncIterable<Bytes | string> | Iterable<Bytes | string>,
  limits: FilterLimits,
): Promise<string> {
  const parts: BlobPart[] = []
  let bytes = 0
  for await (const chunk of chunks) {
    bytes += typeof chunk === 'string' ? chunk.length : chunk.byteLength
    checkLimit(limits, 'bytes', bytes)
    parts.push(chunk as BlobPart)
  }
  const whole = await new Blob(parts).arrayBuffer()
  try {
    // Otherwise text in another encoding would be searched for with its letters replaced.
    return new TextDecoder('utf-8', { fatal: true }).decode(whole)
  } catch {
    throw unreadable()
  }
}

/** Not every runtime's streams can be iterated. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader()
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value
}

/** JSON, or the parameters of a form. Nothing for an empty body. */
export function parseBody(text: string, isForm: boolean, limits: FilterLimits): unknown {
  if (!text.trim()) return undefined
  if (looksLikeJSON(text)) return readJSON(text.trim(), limits)
  if (isForm) return new URLSearchParams(text)
  throw unreadable()
}
