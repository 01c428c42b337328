import type { CustomColumnType } from '../../columns/config.js'
import type { CustomSqlInput, SqlFragment } from '../../model/custom.js'
import { defineColumnType, defineOperator } from '../define.js'
import { boxQuery, nearQuery, polygonQuery } from './elasticsearch.js'
import {
  circleOf,
  type GeoPoint,
  isInBox,
  isInCircle,
  isPoint,
  type Point,
  polygonTest,
  RADIANS,
  readPoint,
} from './geometry.js'

export type { GeoPoint } from './geometry.js'

const DIALECTS = ['postgres', 'sqlite', 'mysql', 'clickhouse'] as const

/** Binds a number as a double. MariaDB has no such cast, and needs none. */
function realIn({ dialect, sql }: CustomSqlInput): (value: number) => SqlFragment {
  return (value) => (dialect === 'mysql' ? sql`${value}` : sql`CAST(${value} AS double precision)`)
}

const OUT_OF_RANGE = 'A latitude lies within ±90, and a longitude within ±180.'

function checkPoints(values: number[]): string | undefined {
  return values.every((value, i) => i % 2 === 1 || isPoint(value, values[i + 1]))
    ? undefined
    : OUT_OF_RANGE
}

const pointText = (lat: number, lng: number): string =>
  [lat, lng].map((degrees) => Number(degrees.toFixed(4))).join(', ')

function pointsText(values: number[]): string {
  return values
    .flatMap((value, i) => (i % 2 === 0 ? `(${pointText(value, values[i + 1]!)})` : []))
    .join(' ')
}

const near = defineOperator({
  name: 'is near',
  json: 'near',
  negative: { name: 'is not near', json: 'not_near' },
  value: 'number',
  arity: ['Latitude', 'Longitude', 'Metres'],
  check: ([lat, lng, metres]) =>
    checkPoints([lat!, lng!]) ??
    (typeof metres === 'number' && metres >= 0
      ? undefined
      : 'The radius must be 0 or more metres.'),
  describe([lat = 0, lng = 0, metres = 0], locale) {
    const [amount, unit] = metres < 1000 ? [metres, 'meter'] : [metres / 1000, 'kilometer']
    return `${pointText(lat, lng)} · ${amount.toLocaleString(locale, { style: 'unit', unit })}`
  },
  test(values) {
    const circle = circleOf(values)
    return (point: Point) => isInCircle(point, circle)
  },
  dialects: DIALECTS,
  sql(values, input) {
    const { part, sql } = input
    const { lat, lng, cosLat, limit, south, north } = circleOf(values)
    const real = realIn(input)
    const [y, x] = [part('lat'), part('lng')]
    // D1 has no `power`, and libSQL no `pow`.
    function halfSine(field: SqlFragment, from: number): SqlFragment {
      const sine = sql`sin((${field} - ${real(from)}) * ${real(RADIANS / 2)})`
      return sql`${sine} * ${sine}`
    }
    return sql`${y} BETWEEN ${real(south)} AND ${real(north)} AND ${halfSine(y, lat)} + ${real(cosLat)} * cos(${y} * ${real(RADIANS)}) * ${halfSine(x, lng)} <= ${real(limit)}`
  },
  mongo(values, { part, valueAt }) {
    const { lat, lng, cosLat, limit, south, north } = circleOf(values)
    const [y, x] = [part('lat'), part('lng')].map(valueAt)
    const halfSine = (field: unknown, from: number): object => ({
      $pow: [{ $sin: { $multiply: [{ $subtract: [field, from] }, RADIANS / 2] } }, 2],
    })
    const haversine = {
      $add: [
        halfSine(y, lat),
        { $multiply: [cosLat, { $cos: { $multiply: [y, RADIANS] } }, halfSine(x, lng)] },
      ],
    }
    // Arithmetic on one cell of the wrong type would fail the whole query.
    const hasNumbers = { $and: [{ $isNumber: y }, { $isNumber: x }] }
    const $expr = { $cond: [hasNumbers, { $lte: [haversine, limit] }, false] }
    return { [part('lat')]: { $gte: south, $lte: north }, $expr }
  },
  elasticsearch: nearQuery,
})

const inBox = defineOperator({
  name: 'is in box',
  json: 'in_box',
  value: 'number',
  arity: ['South', 'West', 'North', 'East'],
  check: (values) =>
    checkPoints(values) ??
    (values[0]! > values[2]! ? 'A box is south, west, north, east.' : undefined),
  describe: pointsText,
  test: (values) => (point: Point) => isInBox(point, values),
  dialects: DIALECTS,
  sql(values, input) {
    const { part, sql } = input
    const [south, west, north, east] = values.map(realIn(input))
    const joiner = values[1]! <= values[3]! ? sql`AND` : sql`OR`
    return sql`${part('lat')} BETWEEN ${south!} AND ${north!} AND (${part('lng')} >= ${west!} ${joiner} ${part('lng')} <= ${east!})`
  },
  mongo: ([south, west, north, east], { part }) => ({
    [part('lat')]: { $gte: south, $lte: north },
    [west! <= east! ? '$and' : '$or']: [
      { [part('lng')]: { $gte: west } },
      { [part('lng')]: { $lte: east } },
    ],
  }),
  elasticsearch: boxQuery,
})

const inPolygon = defineOperator({
  name: 'is in polygon',
  json: 'in_polygon',
  value: 'number',
  arity: 'list',
  check: (values) =>
    values.length < 6 || values.length % 2 === 1
      ? 'A polygon is three or more corners, each a latitude and a longitude.'
      : checkPoints(values),
  describe: pointsText,
  test: polygonTest,
  elasticsearch: polygonQuery,
})

/** The column type for points on Earth: `col.custom(geo).id('location')`. */
export const geo: CustomColumnType<'geo', GeoPoint, typeof near | typeof inBox | typeof inPolygon> =
  defineColumnType({
    name: 'geo',
    read: readPoint,
    operators: [near, inBox, inPolygon],
  })
