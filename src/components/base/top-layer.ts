/**
 * A ref for a popover's content, which raises the element around it. There is no portal: a popover
 * stays inside a modal's focus trap and scroll lock, and inherits its theme and direction. The top
 * layer frees it from clipping and stacking instead.
 */
export function raise(content: HTMLElement | null): void {
  const wrapper = content?.parentElement
  if (!wrapper?.showPopover || wrapper.popover || !wrapper.isConnected) return
  wrapper.popover = 'manual'
  Object.assign(wrapper.style, {
    right: 'auto',
    bottom: 'auto',
    margin: 0,
    padding: 0,
    border: 0,
    background: 'none',
    color: 'inherit',
    overflow: 'visible',
  })
  wrapper.showPopover()
}
