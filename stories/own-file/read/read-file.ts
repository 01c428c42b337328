import { decodeFile } from './decode.js'
import { readCsv } from './read-csv.js'
import { readJson } from './read-json.js'
import { type Checkpoint, type ReadSettings, Refusal, type Table } from './table.js'

// The rows take several times the file's size in memory, and a tab has about 4 GB.
const MOST_MEGABYTES = 250

const JSON_NAME = /\.(json|jsonl|ndjson|geojson)$/i
// A heading such as [id] does not match.
const JSON_START = /^\s*(\{\s*["}]|\[\s*([[{"\]]|-?[\d.]+\s*,))/
const MARKUP_START = /^\s*<(\?xml|!doctype|html|table)/i

/** Text copied from Markdown may come in a code fence. Line numbers stay as they were. */
const withoutFence = (text: string): string => /^```\w*([\r\n].*)```\s*$/s.exec(text)?.[1] ?? text

async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw new Refusal(`The file is over ${MOST_MEGABYTES} MB, which is more than a tab can hold.`)
  }
  try {
    return new Uint8Array(await file.arrayBuffer())
  } catch {
    throw new Refusal('It is a folder, or a file that has changed since it was chosen.')
  }
}

/** Reads a CSV, TSV or JSON file, or throws a `Refusal` that names the cause. */
export async function readFile(
  file: File,
  settings: ReadSettings = {},
  checkpoint: Checkpoint = async () => {},
): Promise<Table> {
  const { encoding, notices, ...decoded } = decodeFile(await readBytes(file), settings.encoding)
  const text = withoutFence(decoded.text)
  await checkpoint(0)
  if (!/\S/.test(text)) throw new Refusal('The file is empty.')
  if (MARKUP_START.test(text)) {
    throw new Refusal('This is HTML or XML. Open it in a spreadsheet, and save it as CSV.')
  }
  const table =
    JSON_NAME.test(file.name) || JSON_START.test(text)
      ? await readJson(text, file.name, settings, checkpoint)
      : await readCsv(text, settings, checkpoint)
  return {
    ...table,
    notices: [...notices, ...table.notices],
    settings: { ...table.settings, encoding },
  }
}
