export interface Point {
  lat: number
  lng: number
}

/** A cell of a geo column. A tuple is `[lat, lng]`; GeoJSON has the longitude first. */
export type GeoPoint = Point | readonly number[] | { type: 'Point'; coordinates: readonly number[] }

/** The mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8
export const RADIANS = Math.PI / 180

export function isPoint(lat: unknown, lng: unknown): boolean {
  return (
    typeof lat === 'number' &&
    typeof lng === 'number' &&
    Math.abs(lat) <= 90 &&
    Math.abs(lng) <= 180
  )
}

export function readPoint(cell: GeoPoint): Point | undefined {
  if (typeof cell !== 'object' || cell === null) return undefined
  const [lat, lng] =
    'coordinates' in cell
      ? [cell.coordinates?.[1], cell.coordinates?.[0]]
      : 'lat' in cell
        ? [cell.lat, cell.lng]
        : Array.isArray(cell)
          ? cell
          : []
  return isPoint(lat, lng) ? { lat: lat!, lng: lng! } : undefined
}

/** A circle in the terms of the haversine formula, which needs only sine and cosine to test. */
export interface Circle extends Point {
  cosLat: number
  /** The haversine of the radius. */
  limit: number
  /** The latitudes that it spans, a little widened. An index can narrow a search to these. */
  south: number
  north: number
}

export function circleOf([lat = 0, lng = 0, metres = 0]: number[]): Circle {
  const angle = metres / EARTH_RADIUS
  const reach = angle / RADIANS + 1e-6
  return {
    lat,
    lng,
    cosLat: Math.cos(lat * RADIANS),
    limit: angle >= Math.PI ? 2 : Math.sin(angle / 2) ** 2,
    south: lat - reach,
    north: lat + reach,
  }
}

export function isInCircle({ lat, lng }: Point, circle: Circle): boolean {
  const halfSine = (degrees: number): number => Math.sin(degrees * (RADIANS / 2)) ** 2
  return (
    halfSine(lat - circle.lat) +
      circle.cosLat * Math.cos(lat * RADIANS) * halfSine(lng - circle.lng) <=
    circle.limit
  )
}

/** A box whose west is east of its east crosses the 180th meridian. */
export function isInBox(
  { lat, lng }: Point,
  [south = 0, west = 0, north = 0, east = 0]: number[],
): boolean {
  return (
    lat >= south &&
    lat <= north &&
    (west <= east ? lng >= west && lng <= east : lng >= west || lng <= east)
  )
}

/** Each longitude is within 180 degrees of the one before, and so may lie past the 180th meridian. */
export function cornersOf(values: number[]): Point[] {
  const corners: Point[] = []
  for (let i = 0; i < values.length; i += 2) {
    const turns = Math.round(((corners.at(-1)?.lng ?? values[1]!) - values[i + 1]!) / 360)
    corners.push({ lat: values[i]!, lng: values[i + 1]! + 360 * turns })
  }
  return corners
}

/** Edges are straight on a flat map, go the short way round, and count as inside. */
export function polygonTest(values: number[]): (point: Point) => boolean {
  const corners = cornersOf(values)
  function contains(lat: number, lng: number): boolean {
    let isInside = false
    for (const [index, a] of corners.entries()) {
      const b = corners.at(index - 1)!
      const side = (b.lng - a.lng) * (lat - a.lat) - (lng - a.lng) * (b.lat - a.lat)
      if (side === 0 && (lat - a.lat) * (lat - b.lat) <= 0 && (lng - a.lng) * (lng - b.lng) <= 0)
        return true
      if (a.lat > lat !== b.lat > lat && side > 0 === b.lat > a.lat) isInside = !isInside
    }
    return isInside
  }
  return ({ lat, lng }) =>
    contains(lat, lng) || contains(lat, lng + 360) || contains(lat, lng - 360)
}
