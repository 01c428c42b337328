import tailwind from '@tailwindcss/vite'

export default {
  plugins: [tailwind()],
  preview: {
    // The nonce is for MUI's own styles.
    headers: { 'content-security-policy': "default-src 'self'; style-src 'self' 'nonce-mui'" },
  },
}
