import { transformAsync } from '@babel/core'

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform(code, filename) {
    if (filename.includes('node_modules') || !/\.[jt]sx$/.test(filename)) return null
    const parserOpts = { plugins: ['jsx', 'typescript'] }
    return transformAsync(code, { filename, parserOpts, plugins: ['babel-plugin-react-compiler'] })
  },
}

export default { plugins: [reactCompiler] }
