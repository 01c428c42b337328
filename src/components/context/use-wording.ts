import { useEffect, useMemo, useState } from 'react'
import { stableValue } from '../../model/memo.js'
import type { FilterMessages } from '../../wording/messages.js'
import { builtInLanguage, createWording, type Wording } from '../../wording/wording.js'
import { loadFromEffect, onDemand } from '../base/on-demand.js'

const translations = /* @__PURE__ */ onDemand(() => import('../../wording/issue-messages.js'))

export function useWording(locale: string | undefined, given: FilterMessages | undefined): Wording {
  const [stableMessages] = useState(() => stableValue<FilterMessages | undefined>())
  const messages = stableMessages(given)
  const language = builtInLanguage(locale)
  const [loaded, setLoaded] = useState<Record<string, FilterMessages | undefined>>({})
  useEffect(() => {
    if (!language || language === 'en') return undefined
    // Until they arrive, or if they cannot, issues are in English.
    return loadFromEffect(translations, (module) => module && setLoaded(module.ISSUE_MESSAGES))
  }, [language])
  const issueMessages = loaded[language ?? '']
  return useMemo(
    () => createWording(locale, messages, issueMessages),
    [locale, messages, issueMessages],
  )
}
