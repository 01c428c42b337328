/** A source of 1, 2, 3… that logs how far it was read, and how often closed. */
export function counter(limit = Infinity) {
  const log = { read: 0, closed: 0 }
  function* numbers() {
    try {
      while (log.read < limit) yield ++log.read
    } finally {
      log.closed++
    }
  }
  return { log, numbers }
}

export const asAsync = async function* (source) {
  yield* source
}

export const collect = async (query) => {
  const items = []
  for await (const item of query) items.push(item)
  return items
}
