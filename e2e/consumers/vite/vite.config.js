export default {
  preview: {
    headers: {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    },
  },
}
