/** Writes a folder of declarations that stands by itself. */
import { readFileSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packageRoot } from '../../seam/load-addon'
import { asError } from '../../support'
import { Additions } from './additions'
import { DocComments } from './doc-comments'
import { type Gir, findGir, readGir } from './gir-reader'
import { indexFiles } from './index-file'
import { namespaceFile } from './namespace-file'
import { PACKAGE_FOLDER, generatedFiles, writeFolder } from './output-folder'
import { Scope } from './scope'
import { CORE, nameOf, resolveNamespace, withDependencies } from './selection'

const TYPINGS = join(packageRoot, 'typings')

export interface Listener {
  /** Called before each namespace is worked on. */
  progress(id: string, number: number, total: number): void
  note(message: string): void
}

/** Those of a folder's namespaces that can still be loaded beside the ones loaded by now. */
function keptNamespaces(folder: string, listener: Listener): string[] {
  const ids = generatedFiles(folder).flatMap(
    (file) => /^([\w-]+-[\w.]+)\.d\.ts$/.exec(file)?.[1] ?? [],
  )
  return ids.flatMap((id) => {
    try {
      return withDependencies([id])
    } catch (error) {
      listener.note(`${id} is no longer declared. ${asError(error).message}`)
      return []
    }
  })
}

/** Hand-written files lie one level deeper once they are copied into the folder. */
function relocated(text: string): string {
  return text.replaceAll("'../generated/", "'../")
}

/**
 * Declares GLib, GObject, Gio, the requested namespaces, those already in the folder, and all that
 * they need. Returns their ids. Nothing is written if one of them fails.
 */
export function generate(requested: string[], folder: string, listener: Listener): string[] {
  const wanted = withDependencies([...CORE, ...requested.map(resolveNamespace)])
  const ids = withDependencies([...wanted, ...keptNamespaces(folder, listener)])
  const additions = new Additions(ids)
  const girs = new Map<string, Gir | undefined>()
  const girOf = (id: string): Gir | undefined => {
    if (!girs.has(id)) {
      const path = findGir(id)
      if (path === undefined)
        listener.note(`${id} has no docs: its development package holds ${id}.gir`)
      girs.set(id, path === undefined ? undefined : readGir(path, id))
    }
    return girs.get(id)
  }
  const files = new Map<string, string>()
  for (const [index, id] of ids.entries()) {
    listener.progress(id, index + 1, ids.length)
    const reachable = withDependencies([id]).map((other) => [nameOf(other), girOf(other)] as const)
    const scope = new Scope(nameOf(id), additions, new DocComments(nameOf(id), new Map(reachable)))
    files.set(`${id}.d.ts`, namespaceFile(scope, ids))
  }
  for (const file of additions.files) {
    files.set(join('additions', file.name), relocated(additions.documentedText(file)))
  }
  for (const name of readdirSync(join(TYPINGS, 'support'))) {
    files.set(
      join('support', name),
      relocated(readFileSync(join(TYPINGS, 'support', name), 'utf8')),
    )
  }
  const isInPackage = resolve(folder) === PACKAGE_FOLDER
  for (const [name, text] of indexFiles(ids, additions.files, isInPackage)) files.set(name, text)
  writeFolder(folder, files)
  return ids
}
