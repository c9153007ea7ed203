// Builds what has changed. With --declarations, also dist/**/*.d.ts, which only compilers read.
import { parseArgs } from 'node:util'
import { buildAddon } from './addon.mjs'
import {
  declareExampleNamespaces,
  emitLibraryDeclarations,
  generateNamespaceDeclarations,
} from './declarations.mjs'
import { buildJavaScript } from './javascript.mjs'

try {
  const { values } = parseArgs({ options: { declarations: { type: 'boolean' } } })
  buildAddon()
  await buildJavaScript()
  generateNamespaceDeclarations()
  if (values.declarations) {
    declareExampleNamespaces()
    emitLibraryDeclarations()
  }
} catch (error) {
  console.error(`The build failed: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
}
