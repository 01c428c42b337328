export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export function timed(run) {
  const start = performance.now()
  const result = run()
  return { result, ms: performance.now() - start }
}

export const round = (value) => Number(value.toPrecision(3))

export function figure(name, value, unit = '×') {
  console.log(`${name}: ${round(value)}${unit}`)
}

/** Prints a figure beside its target. A miss is reported, not failed: timings are no test. */
export function target(name, value, relation, limit, unit = '×') {
  const isMet = relation === '≥' ? value >= limit : value <= limit
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${name}: ${round(value)}${unit} (target ${relation} ${limit}${unit})`,
  )
}
