// What cmdk needs of our elements, so that it runs where browser APIs are missing, as in jsdom.
import { type ComponentPropsWithoutRef, forwardRef, type ReactElement, type Ref } from 'react'

interface ListboxProps extends ComponentPropsWithoutRef<'div'> {
  elementRef: Ref<HTMLDivElement>
}

/** Given this element, cmdk would start a ResizeObserver, for a CSS variable that we do not use. */
const HiddenFromCmdk = /* @__PURE__ */ forwardRef<HTMLDivElement, ListboxProps>(
  function HiddenFromCmdk({ elementRef, ...props }, _cmdkRef) {
    return <div {...props} ref={elementRef} />
  },
)

/** cmdk's `asChild` calls this as a plain function, and puts its ref on the result. */
export const Listbox = (props: ListboxProps): ReactElement => <HiddenFromCmdk {...props} />

/** cmdk calls this method on the highlighted row without looking for it. */
export function allowScrollIntoView(row: HTMLElement | null): void {
  if (row) row.scrollIntoView ??= () => {}
}
