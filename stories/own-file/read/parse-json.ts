import { type Checkpoint, Refusal } from './table.js'

const LONG_INTEGER = /[:,[]\s*-?\d{16}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** `JSON.parse` rounds integers past 2^53, which would merge ids. Those are kept as text. */
function parseExactly(text: string): unknown {
  const value = JSON.parse(text)
  if (!LONG_INTEGER.test(text)) return value
  const exact = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  )
  return exact.length === text.length ? value : JSON.parse(exact)
}

function parseOrRefuse(text: string, subject: string): unknown {
  try {
    return parseExactly(text)
  } catch (error) {
    throw new Refusal(`${subject} is not valid JSON. ${(error as Error).message}`)
  }
}

/** JSON Lines has a whole object on its first line, and more after it. */
function isJsonLines(text: string): boolean {
  const firstLine = /^\s*(\{[^\r\n]*\})[ \t]*[\r\n]\s*\S/.exec(text)?.[1]
  if (!firstLine) return false
  try {
    JSON.parse(firstLine)
    return true
  } catch {
    return false
  }
}

/** Parses JSON, or JSON Lines as a list. */
export async function parseJson(
  text: string,
  fileName: string,
  checkpoint: Checkpoint,
): Promise<unknown> {
  const isNamedAsLines =
    /\.(jsonl|ndjson)$/i.test(fileName) && /^\s*\{.*\}\s*$/.test(text.slice(0, 1 << 20))
  if (!isNamedAsLines && !isJsonLines(text)) return parseOrRefuse(text, 'The file')
  const lines = text.split(/\r\n?|\n/)
  const values: unknown[] = []
  for (const [index, line] of lines.entries()) {
    if (line.trim()) values.push(parseOrRefuse(line.trim(), `Line ${index + 1}`))
    if (index % 1024 === 0) await checkpoint(index / lines.length)
  }
  return values
}
