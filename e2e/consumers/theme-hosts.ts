import type { Color } from './colors'

/** What themes/main.jsx sets up, and what the bar must then look like. */
export interface ThemeHost {
  stylesheet?: 'vite' | 'daisy' | 'tailwind' | 'tailwind-layer'
  mui?: { mode: 'light' | 'dark'; cssVariables?: boolean; enableColorScheme?: boolean }
  /** Of `html`. */
  attributes?: Record<string, string>
  /** Of `body`. */
  style?: Record<string, string>
  inShadowRoot?: boolean
  prefersDark?: boolean
  /** The colours that must be picked up, with the radius in pixels. */
  takes?: Partial<Record<'background' | 'text' | 'popover' | 'border' | 'hover' | 'accent', Color>>
  radius?: number
}

// Each colour is in HSL, and in the RGB that this comes to.
const PALETTES = {
  light: {
    background: ['60 100% 98%', [255, 255, 245]],
    foreground: ['240 50% 12%', [15, 15, 46]],
    popover: ['0 0% 100%', [255, 255, 255]],
    border: ['60 20% 80%', [214, 214, 194]],
    accent: ['60 40% 92%', [243, 243, 226]],
    primary: ['120 100% 20%', [0, 102, 0]],
    'primary-foreground': ['0 0% 100%'],
    destructive: ['0 100% 40%'],
  },
  dark: {
    background: ['240 50% 8%', [10, 10, 31]],
    foreground: ['60 100% 98%', [255, 255, 245]],
    popover: ['240 50% 12%', [15, 15, 46]],
    border: ['240 20% 28%', [57, 57, 86]],
    accent: ['240 25% 20%', [38, 38, 64]],
    primary: ['120 100% 80%', [153, 255, 153]],
    'primary-foreground': ['240 50% 8%'],
    destructive: ['0 100% 70%'],
  },
} as const

/** A shadcn/ui theme whose variables hold whole colours, or bare HSL numbers as they once did. */
function shadcn(scheme: 'light' | 'dark', notation: 'colors' | 'numbers'): ThemeHost {
  const palette = PALETTES[scheme]
  const variables = Object.entries(palette).map(([name, [numbers]]) => [
    `--${name}`,
    notation === 'numbers' ? numbers : `oklch(from hsl(${numbers}) l c h)`,
  ])
  return {
    attributes: { class: scheme },
    style: {
      ...Object.fromEntries(variables),
      '--radius': '0.25rem',
      background: `hsl(${palette.background[0]})`,
      color: `hsl(${palette.foreground[0]})`,
    },
    takes: {
      background: [...palette.background[1]],
      text: [...palette.foreground[1]],
      popover: [...palette.popover[1]],
      border: [...palette.border[1]],
      hover: [...palette.accent[1]],
      accent: [...palette.primary[1]],
    },
    radius: 4,
  }
}

const INDIGO = [86, 96, 214]
const oldShadcn = shadcn('light', 'numbers')
const oldDarkShadcn = shadcn('dark', 'numbers')

/** The stylesheets that apps really have. */
export const HOSTS: Record<string, ThemeHost> = {
  'create-vite, light': { stylesheet: 'vite', takes: { accent: INDIGO } },
  'create-vite, dark': { stylesheet: 'vite', prefersDark: true, takes: { accent: INDIGO } },
  'MUI, light': { mui: { mode: 'light' } },
  'MUI, dark': { mui: { mode: 'dark' } },
  'MUI, dark, with enableColorScheme': { mui: { mode: 'dark', enableColorScheme: true } },
  'MUI, dark, with cssVariables': { mui: { mode: 'dark', cssVariables: true } },
  'daisyUI, light': { stylesheet: 'daisy' },
  'daisyUI, dark': {
    stylesheet: 'daisy',
    attributes: { 'data-theme': 'dark' },
    takes: { background: [29, 35, 42] },
  },
  'shadcn, light': shadcn('light', 'colors'),
  'shadcn, dark': shadcn('dark', 'colors'),
  'older shadcn, light': oldShadcn,
  // Such themes mean --destructive as the fill of a button, and it is too dark for text.
  'older shadcn, dark': {
    ...oldDarkShadcn,
    style: { ...oldDarkShadcn.style, '--destructive': '0 60% 30%' },
  },
}

/** Pages that could mislead the stylesheet. */
export const ODD_HOSTS: Record<string, ThemeHost> = {
  'shadcn, around a shadow root': { ...shadcn('light', 'colors'), inShadowRoot: true },
  'a dark page around a shadow root': {
    style: { background: '#181818', color: '#eee' },
    inShadowRoot: true,
    takes: { accent: INDIGO },
  },
  'a dark class, and no text colour': {
    attributes: { class: 'dark' },
    style: { background: '#181818' },
  },
  'pale text on a light page': { style: { color: '#9ca3af' } },
  'our names with other meanings': {
    style: {
      '--background': 'linear-gradient(white, silver)',
      '--foreground': '20 20 20',
      '--popover': '250 250 250',
      '--border': '1px solid silver',
      '--accent': '200 0 200',
      '--primary': '59 130 246',
      '--destructive': 'bold',
      '--radius': '50%',
    },
    takes: { accent: INDIGO },
  },
  'a pale --primary by itself': {
    style: { background: '#181818', color: '#eee', '--primary': '#fd0' },
    takes: { accent: [255, 221, 0] },
  },
  'our own variables over a theme': {
    style: {
      ...oldShadcn.style,
      '--filterbar-background': '#fff0f0',
      '--filterbar-foreground': '#300',
      '--filterbar-popover': '#fffafa',
      '--filterbar-border': '#dcc',
      '--filterbar-hover': '#fee',
      '--filterbar-accent': '#900',
      '--filterbar-radius': '12px',
    },
    takes: {
      background: [255, 240, 240],
      text: [51, 0, 0],
      popover: [255, 250, 250],
      border: [221, 204, 204],
      hover: [255, 238, 238],
      accent: [153, 0, 0],
    },
    radius: 12,
  },
}
