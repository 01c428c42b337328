import { type ReactElement, useRef, useState } from 'react'

export function ColumnCode({ code }: { code: string }): ReactElement {
  const block = useRef<HTMLPreElement>(null)
  const [result, setResult] = useState<{ code: string; message: string }>()

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code)
      setResult({ code, message: 'Copied' })
    } catch {
      // There is no clipboard without a secure context, or without permission.
      getSelection()?.selectAllChildren(block.current!)
      setResult({ code, message: 'Selected, for you to copy' })
    }
  }

  return (
    <section className="stack" aria-label="Column code">
      <div className="inline">
        <h2 className="grow">These columns, for your own app</h2>
        <span className="soft" role="status">
          {result?.code === code && result.message}
        </span>
        <button type="button" className="plain-button" onClick={copy}>
          Copy code
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <pre ref={block} className="code" dir="ltr" tabIndex={0}>
        {code}
      </pre>
    </section>
  )
}
