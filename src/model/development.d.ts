// Checks of an app's own code sit under `process.env.NODE_ENV !== 'production'`, so that bundlers
// drop them from production builds. Checks of data never do.
declare const process: { env: { NODE_ENV?: string } }
