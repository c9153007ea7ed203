// What the compiler sees in a folder of declarations.
import { join } from 'node:path'
import ts from 'typescript'

/** `__@iterator@12` is the compiler's name for `Symbol.iterator`. */
function keyOf({ escapedName, name }) {
  const wellKnown = /^__@(\w+)@\d+$/.exec(escapedName)?.[1]
  return wellKnown === undefined ? name : `[Symbol.${wellKnown}]`
}

/** An overload with `this: never` only satisfies the compiler: nobody can call it. */
function isUncallable({ parameters }) {
  return parameters?.[0]?.name.text === 'this' && parameters[0].type.getText() === 'never'
}

export class Declarations {
  constructor(folder) {
    const index = join(folder, 'index.d.ts')
    const program = ts.createProgram([index], { strict: true, module: ts.ModuleKind.NodeNext })
    this.checker = program.getTypeChecker()
    this.files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder))
    this.index = this.checker.getSymbolAtLocation(program.getSourceFile(index))
  }

  /** The type of each namespace's value, by its id. */
  namespaces() {
    const table = this.checker.tryGetMemberInModuleExports('Namespaces', this.index)
    return this.membersOf(this.checker.getDeclaredTypeOfSymbol(table))
  }

  /** A Map from names to `{ symbol, isFunction, isAddition }`, without what only the types have. */
  membersOf(type) {
    const members = new Map()
    for (const symbol of this.checker.getPropertiesOfType(type)) {
      const declarations = symbol.declarations ?? []
      if (
        symbol.name.startsWith('~') ||
        (declarations.length > 0 && declarations.every(isUncallable))
      )
        continue
      members.set(keyOf(symbol), {
        symbol,
        isFunction: (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method)) !== 0,
        isAddition: declarations.some((node) =>
          /\/additions\//.test(node.getSourceFile().fileName),
        ),
      })
    }
    return members
  }

  typeOf({ symbol }) {
    return this.checker.getTypeOfSymbol(symbol)
  }

  /** The names in the `~signals` or `~properties` of an instance. */
  tableOf(instance, table) {
    const symbol = instance.getProperty(table)
    return symbol ? [...this.membersOf(this.typeOf({ symbol })).keys()] : []
  }

  /** The value of an enum's member. Flags state none. */
  valueOf({ symbol }) {
    const node = symbol.valueDeclaration
    return node && ts.isEnumMember(node) ? this.checker.getConstantValue(node) : undefined
  }

  /** What `typeof` gives for a value of a primitive type. */
  primitiveOf(member) {
    const text = this.checker.typeToString(this.typeOf(member))
    return /^(number|bigint|string|boolean)$/.test(text) ? text : undefined
  }

  /** The places where a keyword is a type, each as `{ file, line }` with the text of the line. */
  usesOf(keyword) {
    const kind = { any: ts.SyntaxKind.AnyKeyword, unknown: ts.SyntaxKind.UnknownKeyword }[keyword]
    return this.files.flatMap((file) => {
      const found = []
      const visit = (node) => {
        if (node.kind === kind)
          found.push(
            file.text.slice(
              file.text.lastIndexOf('\n', node.end - 1),
              file.text.indexOf('\n', node.end),
            ),
          )
        ts.forEachChild(node, visit)
      }
      visit(file)
      return found.map((line) => ({ file: file.fileName, line: line.trim() }))
    })
  }
}
