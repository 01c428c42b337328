/** Where saved views live. Each is one piece of text under its id. Methods may be async, and may throw. */
export interface ViewStorage {
  /** The text of every view, by id. */
  load(): Record<string, string> | Promise<Record<string, string>>
  save(id: string, text: string): void | Promise<void>
  remove(id: string): void | Promise<void>
  /** Reports changes made elsewhere, such as in another tab. Returns the function that unsubscribes. */
  subscribe?(onChange: () => void): () => void
}

export type ViewTexts = Record<string, string>

// The `storage` event reaches only other tabs.
const LOCAL_CHANGE = 'filterbar:views'

/** One key for each view, so that neither a damaged one nor two tabs saving at once can harm another. */
export function localViewStorage(namespace: string): ViewStorage {
  const prefix = `filterbar:view:${encodeURIComponent(namespace)}:`
  const changed = (): void => void window.dispatchEvent(new Event(LOCAL_CHANGE))
  return {
    load() {
      const keys = Array.from(
        { length: localStorage.length },
        (_, index) => localStorage.key(index) ?? '',
      )
      return Object.fromEntries(
        keys
          .filter((key) => key.startsWith(prefix))
          .map((key) => [key.slice(prefix.length), localStorage.getItem(key) ?? '']),
      )
    },
    save(id, text) {
      localStorage.setItem(prefix + id, text)
      changed()
    },
    remove(id) {
      localStorage.removeItem(prefix + id)
      changed()
    },
    subscribe(onChange) {
      const events = ['storage', LOCAL_CHANGE]
      for (const name of events) window.addEventListener(name, onChange)
      return () => {
        for (const name of events) window.removeEventListener(name, onChange)
      }
    },
  }
}

export function storageOf(given: string | ViewStorage): ViewStorage {
  return typeof given === 'string' ? localViewStorage(given) : given
}

/** A copy, since a storage may give the object that it writes to. What is not text will read as damaged. */
export async function loadTexts(storage: ViewStorage): Promise<ViewTexts> {
  // Many stores give null for a key that was never written.
  const loaded: object = (await storage.load()) ?? {}
  // A Map or a Response has no entries of its own, and would pass for an empty storage.
  const isRecord = Object.prototype.toString.call(loaded) === '[object Object]'
  if (!isRecord && !Array.isArray(loaded))
    throw new TypeError('filterbar: load() must give an object with the text of each view, by id.')
  return Object.fromEntries(
    Object.entries(loaded).map(([id, text]) => [id, typeof text === 'string' ? text : '']),
  )
}
