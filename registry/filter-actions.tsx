'use client'

import { Filter } from 'filterbar'
import type { ReactElement } from 'react'
import { Button } from '@/components/ui/button'

/** Each is absent while it has no use. The last two are for `manualApply`. */
export function FilterActions(): ReactElement {
  return (
    <div className="ms-auto flex gap-1">
      <Filter.Clear asChild>
        <Button variant="ghost" size="sm" />
      </Filter.Clear>
      <Filter.Discard asChild>
        <Button variant="ghost" size="sm" />
      </Filter.Discard>
      <Filter.Apply asChild>
        <Button size="sm" />
      </Filter.Apply>
    </div>
  )
}

/** Says what was left out of a link, and tells screen readers the number of results. */
export function FilterMessages(): ReactElement {
  return (
    <>
      <Filter.Notice className="flex w-full items-center gap-2 rounded-md border border-destructive p-2 *:last:ms-auto" />
      <Filter.Status />
    </>
  )
}
