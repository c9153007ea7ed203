import { nativeExports } from './load-addon'

/** The addon's typelib reader. Descriptions are JSON, in the shapes of `model/metadata.ts`. */
interface TypelibReader {
  requireNamespace(name: string, version?: string): string
  /** Gives the reason if a shared library of the namespace cannot be opened. */
  openLibraries(namespace: string): string | undefined
  hasSymbol(namespace: string, symbol: string): boolean
  typelibSearchPath(): string[]
  listEntries(namespace: string): string
  describeEntry(qualifiedName: string): string | undefined
  describeCallable(qualifiedName: string, group?: string, member?: string): string | undefined
  describeVtable(qualifiedName: string): string
  errorEnumOf(domain: string): string | undefined
}

export const typelib = nativeExports as TypelibReader
