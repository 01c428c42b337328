import { type Context, useContext } from 'react'

/** `Token` is short for `Filter.Token`. */
export const fullName = (part: string): string => (part.includes('.') ? part : `Filter.${part}`)

/** What a parent provides to the parts inside it. `part` may also be a hook's name. */
export function useParent<T>(context: Context<T | undefined>, parent: string, part?: string): T {
  const value = useContext(context)
  if (value) return value
  const subject = !part ? 'This part' : part.startsWith('use') ? `${part}()` : `<${fullName(part)}>`
  throw new Error(`filterbar: ${subject} must be inside <${fullName(parent)}>.`)
}
