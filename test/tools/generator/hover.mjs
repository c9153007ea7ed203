// Usage: hover.mjs FILE. Prints what an editor shows at each `/*name*/` in the file, as JSON.
import { readFileSync } from 'node:fs'
import ts from 'typescript'

const file = process.argv[2]
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
  getScriptVersion: () => '1',
})

/** A link that the compiler resolved shows as `[[target]]`. */
function textOf(parts = []) {
  const show = ({ kind, text, target }) => (kind === 'link' ? '' : target ? `[[${text}]]` : text)
  return parts.map(show).join('')
}

const hovers = [...readFileSync(file, 'utf8').matchAll(/\/\*(\w+)\*\//g)].map((mark) => {
  const info = service.getQuickInfoAtPosition(file, mark.index + mark[0].length)
  const tags = (info.tags ?? []).map(({ name, text }) => `@${name} ${textOf(text)}`)
  return [mark[1], { type: textOf(info.displayParts), text: textOf(info.documentation), tags }]
})
console.log(JSON.stringify(Object.fromEntries(hovers)))
