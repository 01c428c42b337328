import { Popover } from '@base-ui/react/popover'
import type { FilterPopoverProps } from 'filterbar'
import type { ReactElement } from 'react'

export function BaseUiPopover(props: FilterPopoverProps): ReactElement {
  const { anchor, side, align, onDismiss, contentProps } = props
  return (
    <Popover.Root open onOpenChange={onDismiss}>
      <Popover.Portal>
        <Popover.Positioner anchor={anchor} side={side} align={align} sideOffset={4}>
          <Popover.Popup
            initialFocus={false}
            finalFocus={false}
            style={{ maxHeight: 'var(--available-height)' }}
            {...contentProps}
          />
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  )
}
