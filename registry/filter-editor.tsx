'use client'

import { Editor, Menu } from 'filterbar/parts'
import type { ReactElement } from 'react'
import { Button } from '@/components/ui/button'
import { Checkbox } from '@/components/ui/checkbox'
import { cn } from '@/lib/utils'

// What is inside a piece is reached by its `data-filterbar` name, or in the calendar by its class.
export const modesClasses = [
  'flex rounded-md bg-muted p-0.5 *:h-7 *:flex-auto *:rounded-sm *:px-2 *:text-muted-foreground',
  '*:aria-pressed:bg-background *:aria-pressed:text-foreground *:aria-pressed:shadow-xs',
]
const fieldsClasses = [
  'flex max-h-60 flex-wrap gap-2 overflow-y-auto *:flex *:h-8 *:min-w-0 *:flex-1 *:items-center *:gap-1 *:rounded-md *:border *:border-input *:px-2',
  '*:focus-within:border-ring *:has-aria-invalid:border-destructive [&_option]:bg-popover',
  '*:data-[arity=list]:basis-full *:data-[arity=many]:basis-full in-data-[type=dateTime]:*:data-[arity=range]:basis-full',
  '[&_input]:min-w-0 [&_input]:outline-none [&_input:first-of-type]:w-0 [&_input:first-of-type]:flex-1 [&_label>select]:flex-1',
]
export const sliderClasses = [
  '**:data-[filterbar=histogram]:mx-2 **:data-[filterbar=histogram]:-mb-2 **:data-[filterbar=histogram]:flex **:data-[filterbar=histogram]:h-10 **:data-[filterbar=histogram]:items-end **:data-[filterbar=histogram]:gap-px',
  '**:data-[filterbar=histogram]:*:flex-1 **:data-[filterbar=histogram]:*:rounded-t-xs **:data-[filterbar=histogram]:*:bg-primary/15 **:data-[filterbar=histogram]:*:data-chosen:bg-primary/50',
  '**:data-[filterbar=slider]:h-6 **:data-[filterbar=slider-track]:relative **:data-[filterbar=slider-track]:h-1 **:data-[filterbar=slider-track]:flex-1 **:data-[filterbar=slider-track]:rounded-full **:data-[filterbar=slider-track]:bg-input',
  '[&_[data-side=above]>:first-child]:bg-primary! [&_[data-side=above]>*>[data-filterbar=slider-range]]:bg-muted [&_[data-side=within]>*>[data-filterbar=slider-range]]:bg-primary **:data-[filterbar=slider-range]:absolute **:data-[filterbar=slider-range]:h-full',
  '**:[[role=slider]]:-mx-1 **:[[role=slider]]:grid **:[[role=slider]]:size-6 **:[[role=slider]]:place-items-center **:[[role=slider]]:rounded-full',
  // The targets of two thumbs reach outwards, so that they overlap only when the thumbs do.
  '[&_:nth-last-child(2)>[role=slider]]:-ms-2 [&_:nth-last-child(2)>[role=slider]]:me-0 [&_:nth-last-child(2)>[role=slider]]:justify-items-end',
  '[&_:nth-child(3)>[role=slider]]:ms-0 [&_:nth-child(3)>[role=slider]]:-me-2 [&_:nth-child(3)>[role=slider]]:justify-items-start',
  '**:[[role=slider]]:before:size-4 **:[[role=slider]]:before:rounded-full **:[[role=slider]]:before:border **:[[role=slider]]:before:border-primary **:[[role=slider]]:before:bg-background',
  '**:data-[filterbar=slider-ends]:flex **:data-[filterbar=slider-ends]:justify-between **:data-[filterbar=slider-ends]:text-muted-foreground **:data-[filterbar=slider-ends]:text-xs',
]
const calendarClasses = [
  'min-h-62 [&_.filterbar-month]:grid [&_.filterbar-month]:grid-cols-[1fr_auto] [&_.filterbar-month]:items-center',
  '[&_select]:field-sizing-content [&_select]:h-8 [&_select]:px-1 [&_select]:font-medium [&_option]:bg-popover [&_nav]:flex [&_nav_button]:p-2',
  '[&_table]:col-span-2 [&_table]:w-full [&_table]:table-fixed [&_th]:h-6 [&_th]:font-normal [&_th]:text-muted-foreground [&_th]:text-xs',
  '[&_button]:rounded-md [&_button]:hover:bg-accent [&_td]:p-0 [&_td>*]:h-8 [&_td>*]:w-full',
  '**:data-outside:text-muted-foreground **:data-today:font-bold [&_.filterbar-preview]:bg-accent [&_.filterbar-range-middle]:bg-accent',
  '[&_.filterbar-selected:not(.filterbar-range-middle)>button]:bg-primary [&_.filterbar-selected:not(.filterbar-range-middle)>button]:text-primary-foreground',
]
const presetsClasses = [
  'flex flex-wrap gap-1 *:h-7 *:flex-auto *:rounded-md *:border *:px-2 *:text-xs *:hover:bg-accent',
  '*:aria-pressed:border-primary',
]
/** A related column's editor has selects for what is asked of its rows, above the conditions on them. */
export const relatedClasses = [
  'data-[kind=related]:grid data-[kind=related]:grid-cols-1 data-[kind=related]:gap-2 data-[kind=related]:p-3',
  '*:data-[filterbar=related-head]:flex *:data-[filterbar=related-head]:flex-wrap *:data-[filterbar=related-head]:gap-2',
  '[&>[data-filterbar=related-head]>*]:field-sizing-content [&>[data-filterbar=related-head]>*]:h-8 [&>[data-filterbar=related-head]>*]:max-w-full [&>[data-filterbar=related-head]>*]:rounded-md [&>[data-filterbar=related-head]>*]:border [&>[data-filterbar=related-head]>*]:px-2 [&_option]:bg-popover',
]
export const operatorClasses =
  'field-sizing-content ms-auto h-7 min-w-0 max-w-1/2 rounded-md px-1 text-muted-foreground hover:bg-accent *:bg-popover'

/** A search and its list: a column's options, or the menu's columns. */
function FilterList(): ReactElement {
  return (
    <>
      <Editor.Search />
      <Editor.List>
        {(item) => (
          <Editor.Item>
            {item.isMultiple && (
              <Editor.ItemIndicator asChild>
                <span className="flex">
                  {/* The row is the control, so the box is only a picture. */}
                  <Checkbox checked={item.checked} inert />
                </span>
              </Editor.ItemIndicator>
            )}
            <Editor.ItemIcon className="text-muted-foreground" />
            <Editor.ItemLabel />
            {!item.isMultiple && <Editor.ItemIndicator />}
            <Editor.ItemCount className="text-muted-foreground text-xs tabular-nums" />
          </Editor.Item>
        )}
      </Editor.List>
      <Editor.Status />
    </>
  )
}

/** Each piece shows only where it fits the column, so these serve text, numbers and dates alike. */
export function FilterFields({
  calendar: Calendar,
}: {
  calendar: typeof Editor.Calendar
}): ReactElement {
  return (
    <>
      <Editor.Modes className={cn(modesClasses)} />
      <Editor.Fields className={cn(fieldsClasses)} />
      <Editor.Error className="text-destructive text-xs" />
      <Editor.Slider className={cn('min-h-18', sliderClasses)} />
      <Calendar className={cn(calendarClasses)} />
      <Editor.Presets className={cn(presetsClasses)} />
    </>
  )
}

function Footer({ part: Part }: { part: typeof Menu.AddAnother }): ReactElement {
  return (
    <Part asChild>
      <Button variant="ghost" className="w-full justify-start rounded-none border-t font-normal" />
    </Part>
  )
}

/** The controls of one condition, for a popover. */
export function FilterEditor(): ReactElement {
  return (
    <Editor.Content className={cn(relatedClasses)}>
      <FilterList />
      <Footer part={Editor.SelectMatching} />
      <div className="grid grid-cols-1 gap-2 p-3 empty:hidden">
        <FilterFields calendar={Editor.Calendar} />
      </div>
      <Footer part={Editor.OtherColumn} />
    </Editor.Content>
  )
}

/** The columns, and then the chosen one's editor. */
export function FilterMenu(): ReactElement {
  return (
    <Menu.Pages>
      <Menu.Columns>
        <Menu.Back asChild>
          <Button variant="ghost" size="icon" className="m-1 mb-0 size-7" />
        </Menu.Back>
        <FilterList />
      </Menu.Columns>
      <Menu.Editor>
        <div className="flex items-center gap-1 border-b p-1">
          <Menu.Back asChild>
            <Button variant="ghost" size="icon" className="size-7" />
          </Menu.Back>
          <Editor.Title className="truncate font-medium" />
          <Editor.Operator className={operatorClasses} />
        </div>
        <FilterEditor />
        <Footer part={Menu.AddAnother} />
      </Menu.Editor>
    </Menu.Pages>
  )
}
