import {
  type ClipboardEvent,
  createContext,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useContext,
  useId,
  useRef,
  useState,
} from 'react'
import { useLatest } from '../../react/use-latest.js'
import { editorsTable } from '../../wording/editors-table.js'
import { isComposing } from '../base/keys.js'
import { useParent } from '../context/use-parent.js'
import { useWords } from '../context/words.js'
import { afterPaint } from './after-paint.js'
import { actionForKey, type Choice } from './choice.js'

/** How many rows Page Up and Page Down move. */
export const PAGE = 8

/** What a list is of. */
export interface ListSource {
  label: string
  placeholder: string
  choices: readonly Choice[]
  search: string
  onSearch(search: string): void
  /** The row to highlight on opening. */
  initialKey?: string
  /** Shown, and announced, in place of the number of results. */
  status?: string
  /** Called while the last rows are in view. */
  onNearEnd?(): void
  onPaste?(event: ClipboardEvent<HTMLInputElement>): void
}

/** What a list's search, rows and status share. */
export interface ListState extends ListSource {
  id: string
  input: RefObject<HTMLInputElement | null>
  /** The index of the highlighted row, and its id if there are rows. */
  active: number
  activeId: string | undefined
  idOf(index: number): string
  moveTo(index: number): void
  /** As it is to be drawn: a tick shows before its edit is made. */
  choiceAt(index: number): Choice
  select(choice: Choice): void
  /** For the search, or a list that has none. */
  handleKey(event: KeyboardEvent): void
  /** What the last tick did, for screen readers. */
  announcement: string
}

/** `null` inside an editor that has no list. */
export const ListContext = /* @__PURE__ */ createContext<{ list: ListState | null } | undefined>(
  undefined,
)

export function useList(part: string): ListState | null {
  return useParent(ListContext, 'Editor.Content', part).list
}

export const useListIfAny = (): ListState | undefined => useContext(ListContext)?.list ?? undefined

/** The row that a key moves the highlight to. With Shift, Home and End select the search's text. */
function rowForKey(
  { key, metaKey, shiftKey }: KeyboardEvent,
  active: number,
  last: number,
): number | undefined {
  if (shiftKey) return undefined
  const rows: Record<string, number | undefined> = {
    ArrowUp: metaKey ? 0 : active - 1,
    ArrowDown: metaKey ? last : active + 1,
    PageUp: active - PAGE,
    PageDown: active + PAGE,
    Home: 0,
    End: last,
  }
  return rows[key]
}

export function ListProvider({
  children,
  ...source
}: ListSource & { children: ReactNode }): ReactElement {
  const { choices, initialKey } = source
  const say = useWords().wording.from(editorsTable)
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  const [highlight, setHighlight] = useState({ key: initialKey, index: 0 })
  const [toggledKey, setToggledKey] = useState<string>()
  const [announcement, announce] = useState('')
  const latestChoices = useLatest(choices)

  const last = choices.length - 1
  const found = choices.findIndex((choice) => choice.key === highlight.key)
  const active = found < 0 ? Math.max(0, Math.min(highlight.index, last)) : found
  const idOf = (index: number): string => `${id}-${index}`

  function moveTo(target: number): void {
    const index = Math.max(0, Math.min(target, last))
    if (index !== found) setHighlight({ key: choices[index]?.key, index })
  }

  function announceTick({ label }: Choice, isTicked: boolean): void {
    announce(say(isTicked ? 'ticked' : 'unticked', { name: label }))
  }

  function toggle(choice: Choice): void {
    // The next word then takes the place of this search, whose other results can still be ticked.
    if (input.current?.matches(':focus')) input.current.select()
    announceTick(choice, !choice.checked)
    // The edit renders the app's rows and every count, and the tick need not wait for those.
    setToggledKey(choice.key)
    afterPaint(() => {
      setToggledKey(undefined)
      const current = latestChoices.current.find(({ key }) => key === choice.key) ?? choice
      current.onSelect()
    })
  }

  const select = (choice: Choice): void => (choice.hasCheckbox ? toggle(choice) : choice.onSelect())

  function handleEnter(event: KeyboardEvent, choice: Choice): void {
    const action = actionForKey(event, choice)
    if (!action) return void (choice.onEnter ? choice.onEnter() : select(choice))
    announceTick(choice, action !== choice.onTick || !choice.checked)
    action()
  }

  function handleKey(event: KeyboardEvent): void {
    const row = rowForKey(event, active, last)
    if (isComposing(event.nativeEvent) || (row === undefined && event.key !== 'Enter')) return
    event.preventDefault()
    if (row !== undefined) moveTo(row)
    else if (choices[active]) handleEnter(event, choices[active])
  }

  const list: ListState = {
    ...source,
    id,
    input,
    active,
    activeId: last < 0 ? undefined : idOf(active),
    idOf,
    moveTo,
    select,
    handleKey,
    announcement,
    choiceAt(index) {
      const choice = choices[index]!
      return choice.key === toggledKey ? { ...choice, checked: !choice.checked } : choice
    },
    onSearch(text) {
      setHighlight({ key: undefined, index: 0 })
      source.onSearch(text)
    },
  }
  return <ListContext.Provider value={{ list }}>{children}</ListContext.Provider>
}
