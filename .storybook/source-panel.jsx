// biome-ignore lint/correctness/noUnusedImports: the manager's JSX is compiled to React.createElement
import React, { useEffect, useState } from 'react'
import { Button, SyntaxHighlighter } from 'storybook/internal/components'
import { useStorybookApi, useStorybookState } from 'storybook/manager-api'

// main.js serves the stories' folder as it is, under `source`.
const BASE = new URL('source/', document.baseURI)

/** Nothing for a file that is not there. Some hosts answer for one with their start page. */
async function fetchFile(url) {
  const response = await fetch(url)
  if (!response.ok || response.headers.get('content-type')?.includes('html')) return undefined
  return { name: url.href.slice(BASE.href.length), code: await response.text() }
}

/** A story's file, and the files beside it that it imports. */
async function filesOf(importPath) {
  const url = new URL(importPath.replace('./stories/', ''), BASE)
  const story = await fetchFile(url)
  if (!story) throw new Error(`${url} is missing.`)
  const imported = [...story.code.matchAll(/from '(\.\/[^']+)\.js'/g)].map(
    async ([, stem]) =>
      (await fetchFile(new URL(`${stem}.tsx`, url))) ?? fetchFile(new URL(`${stem}.ts`, url)),
  )
  return [story, ...(await Promise.all(imported))].filter(Boolean)
}

function Files({ importPath }) {
  const [files, setFiles] = useState([])
  const [index, setIndex] = useState(0)
  useEffect(() => {
    filesOf(importPath).then(setFiles, (error) =>
      setFiles([{ name: 'The source could not be loaded', code: error.message }]),
    )
  }, [importPath])
  return (
    <section aria-label="Source" style={{ fontSize: 12, lineHeight: 1.5 }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 4, padding: '6px 10px 0' }}>
        {files.map(({ name }, own) => (
          <Button
            key={name}
            ariaLabel={false}
            variant={own === index ? 'outline' : 'ghost'}
            onClick={() => setIndex(own)}
          >
            {name}
          </Button>
        ))}
      </div>
      <SyntaxHighlighter language="tsx" format={false} copyable padded>
        {files[index]?.code}
      </SyntaxHighlighter>
    </section>
  )
}

export function SourcePanel() {
  const { storyId } = useStorybookState()
  const importPath = useStorybookApi().getData(storyId)?.importPath
  return importPath ? <Files key={importPath} importPath={importPath} /> : null
}
