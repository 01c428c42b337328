import { Slot } from '@radix-ui/react-slot'
import {
  type ComponentPropsWithoutRef,
  type CSSProperties,
  cloneElement,
  type ElementType,
  type ForwardRefExoticComponent,
  forwardRef,
  isValidElement,
  type PropsWithoutRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
} from 'react'
import { fullName } from '../context/use-parent.js'
import { useMergedRefs } from './use-merged-refs.js'

type Tag = 'button' | 'div' | 'dl' | 'input' | 'label' | 'select' | 'span'

/** An element's own props, and `asChild` to render the child in its place. */
export type PartProps<TTag extends Tag> = ComponentPropsWithoutRef<TTag> & { asChild?: boolean }

export type PartComponent<TTag extends Tag, TProps> = ForwardRefExoticComponent<
  PropsWithoutRef<TProps> & RefAttributes<HTMLElementTagNameMap[TTag]>
>

/** A part that forwards its ref, under the name that errors and devtools show. */
export function definePart<TTag extends Tag, TProps = PartProps<TTag>>(
  name: string,
  useRender: (props: PropsWithoutRef<TProps>, ref: Ref<HTMLElementTagNameMap[TTag]>) => ReactNode,
): PartComponent<TTag, TProps> {
  return Object.assign(forwardRef(useRender), { displayName: fullName(name) })
}

interface ElementProps {
  as: Tag
  /** The value of `data-filterbar`. */
  name: string
  /** What the app passed. It wins over ours, but for handlers, which both run. */
  given: { asChild?: boolean; children?: ReactNode; style?: CSSProperties }
  refs: [Ref<HTMLElement>, Ref<HTMLElement>?]
  children?: ReactNode
  [ours: string]: unknown
}

export function PartElement({
  as,
  name,
  given,
  refs: [outer, inner],
  children,
  ...ours
}: ElementProps): ReactElement {
  const { asChild, children: givenChildren, ...theirs } = given
  const ref = useMergedRefs(outer, inner)
  const props: Record<string, unknown> = {
    'data-filterbar': name,
    ...(as === 'button' && { type: 'button' }),
    ...ours,
    ...theirs,
    ref,
  }
  for (const [key, handler] of Object.entries(ours)) {
    if (typeof handler !== 'function') continue
    props[key] = (event: SyntheticEvent) => {
      Reflect.get(theirs, key)?.(event)
      if (!event.defaultPrevented) handler(event)
    }
  }
  if (!asChild) {
    const Element: ElementType = as
    return <Element {...props}>{givenChildren ?? children}</Element>
  }
  const isChildless =
    isValidElement<{ children?: ReactNode }>(givenChildren) &&
    givenChildren.props.children === undefined
  return (
    <Slot {...props}>
      {isChildless ? cloneElement(givenChildren, undefined, children) : givenChildren}
    </Slot>
  )
}

/** A `data-*` attribute that is either there or not. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined)

/** Inline, so that it holds without the stylesheet. */
export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}
