import { listed, quoted } from './phrases.js'
import { type Notice, Refusal, type Row } from './table.js'

const NOT_A_TABLE = 'A table is a list of objects, such as [{ "city": "Oslo" }].'
const DEEPEST_LIST = 3

export const isObject = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

interface Member {
  path: string
  value: unknown
}

/** What a wrapper holds. Objects are opened only where they lead to a list of objects. */
function membersOf(wrapper: Row, parents: string[] = []): Member[] {
  return Object.entries(wrapper).flatMap(([key, value]) => {
    const keys = [...parents, key]
    const inner = isObject(value) && keys.length < DEEPEST_LIST ? membersOf(value, keys) : []
    return inner.some(holdsRows) ? inner : [{ path: keys.join('.'), value }]
  })
}

const holdsRows = ({ value }: Member): boolean => Array.isArray(value) && value.some(isObject)

function checkItems(items: unknown[]): Row[] {
  if (items.length === 0) throw new Refusal('The list in this JSON is empty.')
  if (items.every(isObject)) return items
  const index = items.findIndex((item) => !isObject(item))
  throw new Refusal(
    `Item ${index + 1} of the list is ${quoted(JSON.stringify(items[index]))}, which is not an object. ${NOT_A_TABLE}`,
  )
}

/** Finds the objects that are the rows of parsed JSON. */
export function findRows(json: unknown, chosenPath?: string): { items: Row[]; notices: Notice[] } {
  if (Array.isArray(json)) return { items: checkItems(json), notices: [] }
  if (isObject(json) && json.type === 'Topology') {
    throw new Refusal('This is a TopoJSON map, not a table. Convert a layer to GeoJSON first.')
  }
  const members = isObject(json) ? membersOf(json) : []
  const lists = members.filter(holdsRows)
  if (lists.length === 0) throw new Refusal(`This JSON holds no table. ${NOT_A_TABLE}`)

  const list = lists.length === 1 ? lists[0] : lists.find(({ path }) => path === chosenPath)
  if (!list) {
    throw new Refusal(
      `This JSON holds several tables: ${listed(lists.map(({ path }) => quoted(path)))}.`,
      lists
        .slice(0, 12)
        .map(({ path }) => ({ label: `Open ${quoted(path)}`, settings: { list: path } })),
    )
  }
  const others = members.filter((member) => member !== list).map(({ path }) => quoted(path))
  const leftOut = others.length > 0 ? ` Left out ${listed(others)}.` : ''
  const text = `The rows are those of ${quoted(list.path)}.${leftOut}`
  return { items: checkItems(list.value as unknown[]), notices: [{ level: 'note', text }] }
}
