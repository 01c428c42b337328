export interface Scale {
  min: number
  max: number
  step: number
}

const STEPS_WANTED = 100

const tidy = (value: number): number => Number(value.toPrecision(15))

/** A round step that gives about a hundred stops, with the ends moved out to the next stop. */
export function sliderScale([low, high]: readonly [number, number], isWhole: boolean): Scale {
  const rough = (high - low) / STEPS_WANTED
  const power = Math.floor(Math.log10(rough))
  const round = [1, 2, 5, 10]
    .map((digit) => Number(`${digit}e${power}`))
    .find((step) => step >= rough * 0.999)!
  const step = isWhole ? Math.max(1, round) : round
  return {
    step,
    min: tidy(Math.floor(tidy(low / step)) * step),
    max: tidy(Math.ceil(tidy(high / step)) * step),
  }
}

const MANTISSAS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9]
const MAX_DECADES = 8

/** Whether an even scale would put most of the values on its first few stops. */
function isSkewed(
  [low, high]: readonly [number, number],
  numbers: Float64Array | undefined,
): boolean {
  const reach = Math.max(Math.abs(low), Math.abs(high))
  // With no cells to look at, only very wide bounds tell.
  if (!numbers?.length) return reach >= 100_000 && Math.abs(low) <= reach / 1000
  let [small, nonZero] = [0, 0]
  for (const number of numbers) {
    if (number !== 0) nonZero++
    if (number !== 0 && Math.abs(number) < (high - low) / 20) small++
  }
  return small > nonZero / 2
}

/** Round numbers that grow by a steady factor, out from zero to beyond both bounds. */
function growingStops(
  [low, high]: readonly [number, number],
  isWhole: boolean,
  numbers: Float64Array | undefined,
): number[] {
  const reach = Math.max(Math.abs(low), Math.abs(high))
  const smallest = numbers?.length
    ? numbers.reduce(
        (least, number) => (number === 0 ? least : Math.min(least, Math.abs(number))),
        reach,
      )
    : 1
  const last = Math.ceil(Math.log10(reach))
  const first = Math.max(Math.floor(Math.log10(smallest)), last - MAX_DECADES)
  const sizes = Array.from({ length: last - first + 1 }, (_, decade) =>
    MANTISSAS.map((digits) => Number(`${digits}e${first + decade}`)),
  )
    .flat()
    .filter((size) => !isWhole || Number.isInteger(size))
  const stops = [...sizes.map((size) => -size).reverse(), 0, ...sizes]
  return stops.slice(
    stops.findLastIndex((stop) => stop <= low),
    stops.findIndex((stop) => stop >= high) + 1,
  )
}

/** The values that a thumb can stop at, evenly spaced along the track. */
export function sliderStops(
  bounds: readonly [number, number],
  numbers: Float64Array | undefined,
): number[] {
  const [low, high] = bounds
  // With no cells to look at, bounds such as 0 to 1 are more likely to hold fractions.
  const isWhole = numbers?.length
    ? numbers.every(Number.isInteger)
    : Number.isInteger(low) && high - low >= 5
  const { min, max, step } = sliderScale(bounds, isWhole)
  const reachesEveryValue = isWhole && step === 1
  if (!reachesEveryValue && isSkewed(bounds, numbers)) return growingStops(bounds, isWhole, numbers)
  return Array.from({ length: Math.round((max - min) / step) + 1 }, (_, index) =>
    tidy((Math.round(min / step) + index) * step),
  )
}

/** A value's place among the stops, with a fraction where it lies between two. */
export function placeOf(value: number, stops: readonly number[]): number {
  let [below, above] = [0, stops.length - 1]
  while (above - below > 1) {
    const middle = (below + above) >> 1
    if (stops[middle]! <= value) below = middle
    else above = middle
  }
  const fraction = (value - stops[below]!) / (stops[above]! - stops[below]!)
  return below + Math.max(0, Math.min(1, fraction || 0))
}

export interface Bin {
  /** Its place among the stops. */
  middle: number
  count: number
}

const MAX_BINS = 40

/** Bins hold a whole number of stops, or whole numbers would fall into them unevenly. */
const stopsInBinOf = (stops: readonly number[]): number => Math.ceil(stops.length / MAX_BINS)

/** Where a server cuts the same bins: at the first stop of each, and one step past the last stop. */
export function binEdges(bounds: readonly [number, number]): number[] {
  const [low, high] = bounds
  if (low === high) return [low, low + Math.max(1, Math.abs(low) * Number.EPSILON)]
  const stops = sliderStops(bounds, undefined)
  const stopsInBin = stopsInBinOf(stops)
  const end = tidy(2 * stops.at(-1)! - stops.at(-2)!)
  return [...stops.filter((_, place) => place % stopsInBin === 0), end]
}

export function histogram(numbers: Float64Array, stops: readonly number[]): Bin[] {
  const stopsInBin = stopsInBinOf(stops)
  const counts = new Uint32Array(Math.ceil(stops.length / stopsInBin))
  const [min, max] = [stops[0]!, stops.at(-1)!]
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i]!
    if (number >= min && number <= max)
      counts[Math.floor(Math.round(placeOf(number, stops)) / stopsInBin)]!++
  }
  return [...counts].map((count, index) => ({
    count,
    middle: index * stopsInBin + (stopsInBin - 1) / 2,
  }))
}

/** Bins that a server counted. None if it cut them for another scale, since they would stand over the wrong numbers. */
export function placedBins(
  counted: readonly { from: number | string; count: number }[],
  stops: readonly number[],
): Bin[] {
  const starts = counted.map(({ from }) => stops.indexOf(Number(from)))
  const stopsInBin = starts[1] ?? stops.length
  const isEven = starts.every((start, index) => start === index * stopsInBin)
  const unreached = stops.length - 1 - starts.length * stopsInBin
  if (!isEven || unreached > 0) return []
  return counted.map(({ count }, index) => ({
    count,
    middle: index * stopsInBin + (stopsInBin - 1) / 2,
  }))
}
