import { readFileSync } from 'node:fs'
import { Converter, ReflectionKind } from 'typedoc'

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

/** Names each module as users import it, and drops the members that exist only in the types. */
function asUsersSeeIt(application) {
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = module.name === 'index' ? 'node-gio' : `node-gio/${module.name}`
    }
    for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
      if (member.name.startsWith('~')) project.removeReflection(member)
    }
  })
}

/** @type {import('typedoc').TypeDocOptions} */
export default {
  entryPoints: Object.values(exports)
    .filter(({ types }) => types?.startsWith('./dist/'))
    .map(({ types }) => types.replace('./dist/', 'lib/').replace(/\.d\.ts$/, '.ts')),
  out: 'docs/api',
  plugin: [asUsersSeeIt],
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  // GNOME's comments have samples in C and XML.
  highlightLanguages: ['c', 'json', 'javascript', 'shellscript', 'typescript', 'xml'],
  // The types that compute signatures are not names for users.
  validation: { notExported: false },
  // That is the job of `npm run typecheck`.
  skipErrorChecking: true,
}
