// Reads the GIR files with a parser of its own, so that it shares nothing with the model.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { loadNamespace } from 'node-gio'
import { SaxesParser } from 'saxes'

const BUILDING_BLOCK = 'it is a part for building operations'
const NO_OPERATIONS = {
  g_async_initable_newv_async: 'it is deprecated and takes GParameters; use new and initAsync',
  g_task_new: BUILDING_BLOCK,
  g_task_report_error: BUILDING_BLOCK,
  g_simple_async_result_new: BUILDING_BLOCK,
  g_simple_async_result_new_from_error: BUILDING_BLOCK,
  g_simple_async_report_gerror_in_idle: BUILDING_BLOCK,
}

function takersOfReadyCallbacks(id) {
  const folder = execFileSync('pkg-config', ['--variable=girdir', 'gobject-introspection-1.0'])
  const [parser, path, found] = [new SaxesParser(), [], []]
  parser.on('closetag', () => path.pop())
  parser.on('opentag', (tag) => {
    path.push(tag)
    if (tag.name !== 'type' || !/^(Gio\.)?AsyncReadyCallback$/.test(tag.attributes.name)) return
    const [owner, { name, attributes }] = path.slice(-5)
    if (!['function', 'method', 'constructor'].includes(name)) return
    // A shadowed one counts, since its name is there and what shadows it may take closures.
    if (attributes.introspectable === '0' && !attributes['shadowed-by']) return
    found.push({
      symbol: attributes['c:identifier'],
      owner: owner.name === 'namespace' ? undefined : owner.attributes.name,
      isMethod: name === 'method',
      name: (attributes.shadows ?? attributes.name).replace(/_(.)/g, (_, next) =>
        next.toUpperCase(),
      ),
    })
  })
  parser.write(readFileSync(`${String(folder).trim()}/${id}.gir`, 'utf8')).close()
  return found
}

/** Counts the async operations in a namespace's GIR, and lists those without a Promise form. */
export async function surveyOperations(id) {
  const namespace = loadNamespace(...id.split('-'))
  const operations = takersOfReadyCallbacks(id).filter(({ symbol }) => !NO_OPERATIONS[symbol])
  const lacking = []
  for (const { symbol, owner, isMethod, name } of operations) {
    const holder = owner ? namespace[owner] : namespace
    // Only a Promise form gets as far as checking its receiver and first argument.
    const outcome = await Promise.resolve()
      .then(() => ({
        promise: (isMethod ? holder.prototype : holder)[name].call({}, Symbol()),
      }))
      .then(({ promise }) => promise.catch((error) => error.message))
      .catch((error) => `threw ${error.message}`)
    if (!/^(?!threw).* must be /.test(outcome)) lacking.push(`${symbol}: ${outcome}`)
  }
  return { count: operations.length, lacking }
}
