export default { reactCompiler: true, serverExternalPackages: ['@electric-sql/pglite'] }
