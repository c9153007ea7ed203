// Uses each type that has an override file. Prints the number of ids that those register, and then
// each file and each id that no typelib knows. The argument is GTK's version.
import { readdirSync } from 'node:fs'
import { source } from '../support/sources.mjs'

const ID = /^(?:(new|set|connect|handle|need|read|write) )?([A-Z]\w+\.\w+)(?:(\.|::?)([\w-]+))?$/
const ids = new Set()
const { set } = Map.prototype
Map.prototype.set = function (key, value) {
  if (/at add \(/.test(Array.isArray(value) && new Error().stack.split('\n')[2])) ids.add(key)
  return set.call(this, key, value)
}

const { loadNamespace } = await import('node-gio')
const { findEntry, installedNamespaces, listEntries } = source('model/repository')
const { camelCase } = source('model/names')
const { ancestry } = source('model/members')

const [gtk] = process.argv.slice(2)
const mistakes = []
const root = new URL('../../lib/overrides/', import.meta.url)
for (const folder of readdirSync(root).filter((name) => !name.includes('.'))) {
  if (['adw', 'gsk'].includes(folder) && gtk === '3.0') continue
  const prefix = `${folder}-${['gtk', 'gdk'].includes(folder) ? gtk : ''}`
  const id = installedNamespaces().findLast((each) => each.toLowerCase().startsWith(prefix))
  const [name, version] = id.split('-')
  const namespace = loadNamespace(name, version)
  for (const file of readdirSync(new URL(folder, root))) {
    const type = file.replace(/\.ts$/, '')
    if (type === 'functions') {
      // A function's first call looks for its overrides, even if the call is then refused.
      const { name: any } = listEntries(name).find(({ kind }) => kind === 'function')
      try {
        namespace[camelCase(any)](Symbol())
      } catch (error) {
        if (!(error instanceof TypeError)) throw error
      }
    } else if ((/^[A-Z]/.test(file) || type !== file) && !namespace[type]) mistakes.push(file)
  }
}

function exists(id) {
  const [, , owner, mark, member] = ID.exec(id) ?? []
  // GLib 2.80 moved some types to namespaces such as GioUnix.
  const entry = owner && (findEntry(owner) ?? findEntry(owner.replace('.', 'Unix.')))
  if (!entry || !mark) return Boolean(entry)
  const has = (members, spell = (name) => name) =>
    members.some(({ name }) => spell(name) === member)
  const types = [entry, ...ancestry(owner)]
  if (mark === ':') return types.some(({ properties }) => has(properties))
  if (mark === '::') return has(entry.signals)
  return has(entry.functions) || has(entry.vfuncs ?? [], (name) => `virtual_${name}`)
}

console.log([ids.size, ...mistakes, ...[...ids].filter((id) => !exists(id))].join('\n'))
