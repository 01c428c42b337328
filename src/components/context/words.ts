import { createContext, useMemo } from 'react'
import { barTable } from '../../wording/built-in.js'
import type { FilterMessages } from '../../wording/messages.js'
import type { Say, Wording } from '../../wording/wording.js'
import { useParent } from './use-parent.js'
import { useWording } from './use-wording.js'

/** What changes only with the locale and the messages. */
export interface Words {
  wording: Wording
  say: Say<keyof (typeof barTable)['versions'][number]>
}

export const WordsContext = /* @__PURE__ */ createContext<Words | undefined>(undefined)

/** For a part that shows no filters, and so need not render on an edit. */
export function useWords(part?: string): Words {
  return useParent(WordsContext, 'Root', part)
}

export function useWordsFor(
  locale: string | undefined,
  messages: FilterMessages | undefined,
): Words {
  const wording = useWording(locale, messages)
  return useMemo(() => ({ wording, say: wording.from(barTable) }), [wording])
}
