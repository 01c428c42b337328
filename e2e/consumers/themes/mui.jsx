import createCache from '@emotion/cache'
import { CacheProvider } from '@emotion/react'
import CssBaseline from '@mui/material/CssBaseline'
import { createTheme, ThemeProvider } from '@mui/material/styles'

const cache = createCache({ key: 'mui', nonce: 'mui' })

export function Mui({ mode, cssVariables, enableColorScheme, children }) {
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={createTheme({ cssVariables, palette: { mode } })}>
        <CssBaseline enableColorScheme={enableColorScheme} />
        {children}
      </ThemeProvider>
    </CacheProvider>
  )
}
