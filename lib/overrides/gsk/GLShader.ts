import { namespaceFunction, override, propertiesIn } from '../../runtime'

const getResourceInfo = namespaceFunction('Gio.resources_get_info')

/** GSK only logs that a resource is missing, and later parses a source that is not there. */
function checkResource(path: unknown): void {
  if (typeof path === 'string' && !path.includes('\0')) getResourceInfo(path, 0)
}

override('Gsk.GLShader.new_from_resource', {
  check(_, [path]) {
    checkResource(path)
  },
})
override('new Gsk.GLShader', {
  check(_, args) {
    checkResource(propertiesIn(args).get('resource'))
  },
})
