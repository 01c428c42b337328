import { useCallback, useEffect, useRef, useState } from 'react'
import { attempt } from '../model/attempt.js'
import { afterLoad, type Listing, problemOf, type StorageProblem } from '../views/listing.js'
import { loadTexts, storageOf, type ViewStorage, type ViewTexts } from '../views/storage.js'
import { useLatest } from './use-latest.js'

// An inline storage is loaded again when renders pause, in case it has become another project's.
const PAUSE = 300
// So many new objects before any has answered are not someone switching projects.
const MAX_UNANSWERED = 4
const NO_TEXTS: ViewTexts = {}

/** Resolves to whether there was anything to write. */
type Change = (storage: ViewStorage) => Promise<boolean>

interface StoredViews {
  texts: ViewTexts
  problem: StorageProblem | undefined
  /** Goes up when the views are those of another storage. */
  generation: number
  /** Changes one view, after the changes to it that are under way, and loads the views again. */
  write(id: string, change: Change): Promise<boolean>
}

/** The views of the storage as it was last given, and the function that loads them again. */
function useListing(given: string | ViewStorage): [Listing | undefined, () => Promise<void>] {
  const latest = useLatest(given)
  const [listing, setListing] = useState<Listing>()
  const loads = useRef({ listing, started: 0, answered: 0, isMounted: false }).current
  const unsubscribe = useRef<() => void>(undefined)

  const load = useCallback(async () => {
    const from = latest.current
    const turn = ++loads.started
    const result = await loadTexts(storageOf(from)).then(
      (texts) => ({ texts }),
      (error) => ({ problem: problemOf(error) }),
    )
    // A later load may be of another storage, or have seen a later write.
    if (turn !== loads.started) return
    loads.answered = turn
    if (!loads.isMounted) return
    const next = afterLoad(loads.listing, from, result)
    if (next === loads.listing) return
    loads.listing = next
    setListing(next)
  }, [latest, loads])

  const disconnect = useCallback(() => {
    attempt(() => unsubscribe.current?.())
    unsubscribe.current = undefined
  }, [])
  useEffect(() => {
    loads.isMounted = true
    return () => {
      loads.isMounted = false
      disconnect()
    }
  }, [loads, disconnect])

  useEffect(() => {
    function connect(): void {
      disconnect()
      load()
      // Without it the views still work, as with a storage that has no `subscribe`.
      unsubscribe.current = attempt(() => storageOf(given).subscribe?.(load))
    }
    const seemsInline = loads.listing?.isInline || loads.started - loads.answered >= MAX_UNANSWERED
    if (typeof given === 'string' || !seemsInline) return connect()
    const timer = setTimeout(connect, PAUSE)
    return () => clearTimeout(timer)
  }, [given, load, loads, disconnect])

  return [listing, load]
}

export function useViewStorage(given: string | ViewStorage): StoredViews {
  const [listing, load] = useListing(given)
  const generation = listing?.generation ?? 0
  const latest = useLatest({ given, generation })
  const [failure, setFailure] = useState<{ problem: StorageProblem; generation: number }>()
  const [lastWrites] = useState(() => new Map<string, Promise<unknown>>())

  async function write(id: string, change: Change): Promise<boolean> {
    // Another storage may be given before its turn comes.
    const storage = storageOf(latest.current.given)
    const run = (): Promise<boolean> => change(storage)
    const written = lastWrites.get(id)?.then(run, run) ?? run()
    lastWrites.set(id, written)
    try {
      const isWritten = await written
      setFailure(undefined)
      await load()
      return isWritten
    } catch (error) {
      setFailure({ problem: problemOf(error), generation: latest.current.generation })
      return false
    } finally {
      if (lastWrites.get(id) === written) lastWrites.delete(id)
    }
  }

  const isListed = listing?.from === given || (listing?.isInline && typeof given !== 'string')
  const shown = isListed ? listing : undefined
  const writeProblem = failure?.generation === generation ? failure.problem : undefined
  return {
    texts: shown?.texts ?? NO_TEXTS,
    problem: writeProblem ?? shown?.problem,
    generation,
    write,
  }
}
