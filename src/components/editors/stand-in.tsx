import { type ReactElement, useState } from 'react'
import { editorsTable } from '../../wording/built-in.js'
import { onEnter } from '../base/keys.js'
import { useUi } from '../context/filter-ui.js'
import { Fields, type ValueEditorProps } from './fields.js'
import type { Draft } from './use-draft.js'

/** Takes the keys that are typed while an editor downloads, and leaves them in `early` for it. */
export function StandIn({ operator, early }: Required<ValueEditorProps>): ReactElement {
  const [texts, setTexts] = useState([''])
  const isNumber = operator.kind.name === 'number'
  const draft: Draft = {
    texts,
    setTexts(next) {
      early.current = { text: next[0]! }
      setTexts(next)
    },
    handlers: {
      onKeyDown: onEnter(() => {
        early.current = { text: texts[0]!, isEntered: true }
      }),
    },
  }
  return (
    <Fields
      aria-busy
      draft={draft}
      operator={operator}
      label={useUi().wording.from(editorsTable)(isNumber ? 'value' : 'date')}
      focus={isNumber ? 'always' : 'keyboard'}
    />
  )
}
