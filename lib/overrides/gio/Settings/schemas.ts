/** GLib aborts on a schema that is missing, or on a path that does not fit it. */
import { Gio } from '#namespaces'
import { override, propertiesIn } from '../../../runtime'
import { hasOwnChild, prepareSchema } from '../../../seam'
import { didYouMean, wrongType } from '../../../support'

function installedSchema(id: unknown): Gio.SettingsSchema {
  if (typeof id !== 'string' || id.includes('\0'))
    throw wrongType('Gio.Settings: the schema id', 'a string such as "org.example.App"', id)
  const source = Gio.SettingsSchemaSource.getDefault()
  const schema = source?.lookup(id, true)
  if (schema) return schema
  const advice = 'compile it with glib-compile-schemas, or set GSETTINGS_SCHEMA_DIR'
  const nearest = didYouMean(id, source?.listSchemas(true).flat() ?? [])
  throw new Error(`Gio.Settings: schema "${id}" is not installed; ${advice}${nearest}`)
}

function checkPath(schema: unknown, path: unknown): void {
  if (!(schema instanceof Gio.SettingsSchema))
    throw wrongType('Gio.Settings: the schema', 'a Gio.SettingsSchema', schema)
  prepareSchema(schema)
  const own = schema.getPath()
  const label = `Gio.Settings: schema "${schema.getId()}"`
  if (path == null) {
    if (own === null) throw new TypeError(`${label} is relocatable, so it needs a path`)
  } else if (typeof path !== 'string' || !/^\/(?:[^/]+\/)*$/.test(path)) {
    throw wrongType(
      'Gio.Settings: the path',
      'like "/org/example/app/", with a slash at each end',
      path,
    )
  } else if (own !== null && own !== path) {
    throw new TypeError(`${label} has the fixed path "${own}", and cannot be put at "${path}"`)
  }
}

override('Gio.Settings.new{,_with_backend}', {
  check(_, [id]) {
    checkPath(installedSchema(id), null)
  },
})
override('Gio.Settings.new_with_path', {
  check(_, [id, path]) {
    checkPath(installedSchema(id), path)
  },
})
override('Gio.Settings.new_with_backend_and_path', {
  check(_, [id, , path]) {
    checkPath(installedSchema(id), path)
  },
})
override('Gio.Settings.new_full', {
  check(_, [schema, , path]) {
    checkPath(schema, path)
  },
})

override('new Gio.Settings', {
  check(_, args) {
    const properties = propertiesIn(args)
    const [name, ...more] = ['settings-schema', 'schema-id', 'schema'].filter(
      (each) => properties.get(each) != null,
    )
    if (name === undefined || more.length > 0)
      throw new TypeError('new Gio.Settings needs either a schemaId or a settingsSchema')
    const given = properties.get(name)
    checkPath(name === 'settings-schema' ? given : installedSchema(given), properties.get('path'))
  },
})

override<Gio.Settings>('Gio.Settings.list_{keys,children}', {
  around: ({ receiver, proceed }) =>
    proceed(() => {
      if (receiver.settingsSchema) prepareSchema(receiver.settingsSchema)
    }),
})

// The list leaves out a child whose own schema is missing, or is at another path.
override('Gio.Settings.get_child', {
  check(settings, [name]) {
    const schema = settings instanceof Gio.Settings && settings.settingsSchema
    if (!schema || typeof name !== 'string') return
    const label = `Gio.Settings: schema "${schema.getId()}"`
    const known = schema.listChildren()
    if (!known.includes(name))
      throw new TypeError(
        `${label} has no child "${name}" whose schema is installed and fits its path${didYouMean(name, known)}`,
      )
    if (!hasOwnChild(schema, name))
      throw new TypeError(
        `${label} inherits the child "${name}", which GLib cannot follow; make its settings with a schemaId and a path`,
      )
  },
})
