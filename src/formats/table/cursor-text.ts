/**
 * A cursor is JSON in base64url, with a checksum over that and what it belongs to. So one that was cut
 * short, or made for other filters or another sort, is refused. It is neither secret nor signed.
 */
import { attempt } from '../../model/attempt.js'
import { Problem } from '../../model/problem.js'

/** FNV-1a. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193)
  return (hash >>> 0).toString(36)
}

export const faultyCursor = (): Problem => new Problem('faultyCursor')

export function writeCursor(value: unknown, owner: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return `${text}.${checksumOf(text + JSON.stringify(owner))}`
}

/** Throws a `Problem` unless `writeCursor` gave this for the same owner. */
export function readCursor(cursor: string, owner: unknown): unknown {
  const value = attempt(() => {
    const letters = atob(cursor.split('.')[0]!.replaceAll('-', '+').replaceAll('_', '/'))
    return JSON.parse(
      new TextDecoder().decode(Uint8Array.from(letters, (char) => char.charCodeAt(0))),
    )
  })
  if (value === undefined || attempt(() => writeCursor(value, owner)) !== cursor)
    throw faultyCursor()
  return value
}
