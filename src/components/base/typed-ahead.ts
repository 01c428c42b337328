/** What a person does in a popover's stand-in, kept for the popover. */
import type { ClipboardEvent, KeyboardEvent } from 'react'
import { isComposing } from './keys.js'

export type TypedAhead =
  | { kind: 'text'; text: string }
  /** `text` is what a field makes of the clipboard's lines. */
  | { kind: 'paste'; text: string; clipboard: string }
  | { kind: 'key'; key: string; shiftKey: boolean; altKey: boolean }

const LIST_KEYS = ['Enter', 'Tab', 'ArrowDown', 'ArrowUp', 'PageDown', 'PageUp']
/** In a field that has text, these edit it. */
const EMPTY_FIELD_KEYS = ['Backspace', 'Home', 'End']

export interface Recorder {
  /** All so far, the field's own text last. */
  steps(): TypedAhead[]
  /** Takes the text out of the field, which is about to go. */
  keepText(): void
  /** Resolves once no IME text is being composed. To move the focus before that would cut a word off. */
  whenComposed(): Promise<void>
  handlers: {
    onKeyDown(event: KeyboardEvent<HTMLInputElement>): void
    onPaste(event: ClipboardEvent<HTMLInputElement>): void
    onInput(): void
    onCompositionStart(): void
    onCompositionEnd(): void
  }
}

export function createRecorder(field: { current: HTMLInputElement | null }): Recorder {
  let earlier: TypedAhead[] = []
  let justPasted: string | undefined
  /** Set while the field holds one paste and nothing else, which may then be a query or a list. */
  let clipboard: string | undefined
  let composed = Promise.resolve()
  let endComposition = (): void => {}

  function steps(): TypedAhead[] {
    const text = field.current?.value
    if (!text) return earlier
    return [...earlier, clipboard ? { kind: 'paste', text, clipboard } : { kind: 'text', text }]
  }

  function keepText(): void {
    const input = field.current!
    earlier = steps()
    // The text stays in sight, and the next word starts afresh.
    input.placeholder = input.value || input.placeholder
    input.value = ''
  }

  return {
    steps,
    keepText,
    whenComposed: () => composed,
    handlers: {
      onKeyDown(event) {
        const { key, shiftKey, altKey, currentTarget } = event
        const isKept =
          LIST_KEYS.includes(key) || (!currentTarget.value && EMPTY_FIELD_KEYS.includes(key))
        if (!isKept || isComposing(event.nativeEvent)) return
        event.preventDefault()
        keepText()
        earlier = [...earlier, { kind: 'key', key, shiftKey, altKey }]
      },
      onPaste({ currentTarget: { value, selectionStart, selectionEnd }, clipboardData }) {
        const replacesAll = selectionEnd! - selectionStart! === value.length
        justPasted = replacesAll ? clipboardData.getData('text') : undefined
      },
      onInput() {
        clipboard = justPasted
        justPasted = undefined
      },
      onCompositionStart() {
        composed = new Promise((resolve) => {
          endComposition = resolve
        })
      },
      // A task later, since the last input, and in Safari the Enter that confirms it, are yet to come.
      onCompositionEnd: () => void setTimeout(endComposition),
    },
  }
}
