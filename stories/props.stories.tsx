import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement, ReactNode } from 'react'
import { componentProps, sharedProps } from './site/component-props.js'
import type { PropList } from './site/read-props.js'
import './site/site.css'
import { Page } from './support/page.js'

const withCode = (text: string): ReactNode =>
  // biome-ignore lint/suspicious/noArrayIndexKey: the text never changes
  text.split('`').map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : piece))

function Section({ title, about, props }: PropList & { title: string }): ReactElement {
  return (
    <section className="prose" aria-label={title}>
      <h2>{title}</h2>
      <p>{withCode(about)}</p>
      <dl className="props">
        {props.map(({ name, type, isRequired, about }) => (
          <div key={name}>
            <dt>
              <code>{name}</code> {isRequired && <span className="soft">required</span>}
            </dt>
            <dd>
              <code>{type}</code>
              {withCode(about)}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  )
}

export default { title: 'Start here' } satisfies Meta

export const Props: StoryObj = {
  name: 'Components and props',
  render: () => (
    <Page
      title="Components and props"
      about="Read from the source, so this list is that of the code."
    >
      <Section
        title="Shared props"
        about="Spread the hook’s result to set these: `<DataTableFilter {...filter} />`. In a table’s cells, pass only `actions`. All but `FilterHighlight` take them, and pass any other props and the `ref` to their element."
        props={sharedProps.props}
      />
      {componentProps.map(([name, list]) => (
        <Section key={name} title={name} {...list} />
      ))}
    </Page>
  ),
}
