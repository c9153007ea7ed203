import { listEntries } from '../../model/repository'
import type { Additions } from './additions'
import type { DocComments } from './doc-comments'

/** What is known, and what is collected, while one namespace's file is written. */
export class Scope {
  /** The namespaces that the text written so far refers to. */
  readonly used = new Set<string>()
  private readonly ownNames: Set<string>

  constructor(
    readonly namespace: string,
    readonly additions: Additions,
    readonly docs: DocComments,
  ) {
    this.ownNames = new Set(listEntries(namespace).map(({ name }) => name))
  }

  /** Refers to `Gio.File`. */
  named(qualifiedName: string): string {
    this.used.add(qualifiedName.slice(0, qualifiedName.indexOf('.')))
    return qualifiedName
  }

  /** Refers to a global type, which the namespace may shadow (Gst has a Buffer and a Promise). */
  global(name: string): string {
    return this.ownNames.has(name) ? `globalThis.${name}` : name
  }
}
