import { findRows, isObject } from './find-rows.js'
import { nameColumns, renamingNotices } from './headings.js'
import { parseJson } from './parse-json.js'
import {
  type Checkpoint,
  type ReadSettings,
  Refusal,
  type Row,
  type Source,
  type Table,
} from './table.js'
import { toRows } from './to-rows.js'

/** A key, with those nested under it. Keys that spell one dotted heading are still two fields. */
interface Field {
  heading: string
  keys: string[]
  /** Where its value is in a row's list of cells. */
  position: number
  hasValues: boolean
  hasObjects: boolean
  children: Map<string, Field>
}

const createRoot = (keys: string[]): Field => ({
  heading: '',
  keys,
  position: -1,
  hasValues: false,
  hasObjects: false,
  children: new Map(),
})

/** Spreads an object into `cells`, and adds to `fields` the keys that are new. */
function spread(object: Row, parent: Field, fields: Field[], cells: unknown[]): void {
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue
    let field = parent.children.get(key)
    if (!field) {
      const heading = parent.heading ? `${parent.heading}.${key}` : key
      field = { ...createRoot([...parent.keys, key]), heading, position: fields.length }
      parent.children.set(key, field)
      fields.push(field)
    }
    if (isObject(value)) {
      field.hasObjects = true
      spread(value, field, fields, cells)
    } else if (value !== null) {
      field.hasValues = true
      cells[field.position] = value
    }
  }
}

const isFeature = (item: Row): boolean => item.type === 'Feature' && 'geometry' in item

/** A GeoJSON feature's properties come first, without their prefix. A point gets number columns. */
function featureParts({ type: _, properties, geometry, ...rest }: Row): Row[] {
  const isPoint = isObject(geometry) && geometry.type === 'Point'
  if (isPoint && Array.isArray(geometry.coordinates)) {
    const [longitude, latitude, altitude] = geometry.coordinates
    rest.geometry = { type: 'Point', longitude, latitude, altitude }
  } else rest.geometry = geometry
  return [isObject(properties) ? properties : {}, rest]
}

const AXES = ['longitude', 'latitude', 'altitude']

const sourceOf = ({ keys, hasObjects }: Field): Source => ({
  keys,
  onlyIf: hasObjects ? 'notObject' : undefined,
})

/** Leads a point's number columns back to its coordinates. */
function featureSources(columns: Field[]): Source[] {
  const inGeometry = ({ keys }: Field): string => (keys[0] === 'geometry' && keys[1]) || ''
  const names = columns.map(inGeometry)
  const isMixed = names.includes('longitude') && names.includes('coordinates')
  return columns.map((field) => {
    const name = inGeometry(field)
    if (name === 'coordinates' && isMixed) return { keys: field.keys, onlyIf: 'notPoint' }
    if (!AXES.includes(name)) return sourceOf(field)
    const keys = ['geometry', 'coordinates', `${AXES.indexOf(name)}`]
    return { keys, onlyIf: isMixed ? 'point' : undefined }
  })
}

/** Reads a list of objects, an object that wraps one, JSON Lines or GeoJSON. */
export async function readJson(
  text: string,
  fileName: string,
  settings: ReadSettings,
  checkpoint: Checkpoint,
): Promise<Table> {
  const json = await parseJson(text, fileName, (share) => checkpoint(share * 0.4))
  const { items, notices } = findRows(json, settings.list)
  const isGeoJson = items.every(isFeature)
  const roots = [createRoot(isGeoJson ? ['properties'] : []), createRoot([])]
  const fields: Field[] = []
  const body: unknown[][] = []
  for (const item of items) {
    const cells: unknown[] = []
    const parts = isGeoJson ? featureParts(item) : [item]
    for (const [index, part] of parts.entries()) spread(part, roots[index]!, fields, cells)
    body.push(cells)
    if (body.length % 2048 === 0) await checkpoint(0.4 + (0.4 * body.length) / items.length)
  }

  const columns = fields.filter(({ hasValues, children }) => hasValues || children.size === 0)
  if (columns.length === 0) throw new Refusal('The objects in this JSON hold no values.')
  const written = columns.map(({ heading }) => heading)
  const headings = nameColumns(written)
  const positions = new Map(headings.map((name, index) => [name, columns[index]!.position]))
  const rows = await toRows(body, positions, null, (share) => checkpoint(0.8 + share * 0.2))
  notices.push(...renamingNotices(written, headings))
  const sources = isGeoJson ? featureSources(columns) : columns.map(sourceOf)
  return { headings, sources, rows, notices, settings: {} }
}
