import { type Context, useContext } from 'react'

/** What `<Filter.{parent}>` provides to the parts inside it. */
export function useParent<T>(context: Context<T | undefined>, parent: string, part?: string): T {
  const value = useContext(context)
  if (!value)
    throw new Error(
      `filterbar: ${part ? `<Filter.${part}>` : 'This part'} must be inside <Filter.${parent}>.`,
    )
  return value
}
