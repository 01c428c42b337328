/** The engine's own queries on a `geo_point`, which it keeps to about a centimetre. */
import type { CustomElasticsearchInput as Input } from '../../model/custom.js'
import { cornersOf } from './geometry.js'

// With these margins a point on an edge is still inside once it is rounded, and no shape is without area.
const METRES = 0.02
const DEGREES = 1e-7

export function nearQuery([lat, lon, metres = 0]: number[], { field }: Input): object {
  return { geo_distance: { distance: metres + METRES, [field]: { lat, lon } } }
}

export function boxQuery(
  [south = 0, west = 0, north = 0, east = 0]: number[],
  { field }: Input,
): object {
  const box = {
    top: Math.min(north + DEGREES, 90),
    left: Math.max(west - DEGREES, -180),
    bottom: Math.max(south - DEGREES, -90),
    right: Math.min(east + DEGREES, 180),
  }
  return { geo_bounding_box: { [field]: box } }
}

/** Nothing for a polygon that crosses the 180th meridian, where the engines have rules of their own. */
export function polygonQuery(values: number[], { field }: Input): object | undefined {
  const ring = cornersOf([...values, ...values.slice(0, 2)]).map(({ lat, lng }) => [lng, lat])
  if (ring.some(([lng]) => Math.abs(lng!) > 180)) return undefined
  // Were it clockwise and wide, it would be taken to go the other way round the Earth.
  const twiceTheArea = ring
    .slice(1)
    .reduce((sum, [x, y], i) => sum + ring[i]![0]! * y! - x! * ring[i]![1]!, 0)
  const coordinates = [twiceTheArea < 0 ? ring.reverse() : ring]
  return { geo_shape: { [field]: { shape: { type: 'polygon', coordinates } } } }
}
