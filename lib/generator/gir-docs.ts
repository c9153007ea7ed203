/** The doc comments of one namespace, by id. */
export interface NamespaceDocs {
  comment(id: string): string[]
}
