/** Old GLibs lack the two ways to print, and `done`. */
import { Gio } from '#namespaces'
import { describeMember } from '../../model/describe'
import { addMembers, bareFunction } from '../../runtime'
import { checkedCommandLine, checkedText } from './application/given-values'
import { Invocation } from './application/invocation'

const OWNER = 'Gio.ApplicationCommandLine'

const getStdin = bareFunction(OWNER, 'get_stdin')
const done = bareFunction(OWNER, 'done')

addMembers(OWNER, {
  printLiteral(message: unknown): void {
    const commandLine = checkedCommandLine('printLiteral', this)
    commandLine.virtual_printLiteral(
      checkedText(`${OWNER}.printLiteral: argument "message"`, message),
    )
  },
  printerrLiteral(message: unknown): void {
    const commandLine = checkedCommandLine('printerrLiteral', this)
    commandLine.virtual_printerrLiteral(
      checkedText(`${OWNER}.printerrLiteral: argument "message"`, message),
    )
  },
  getStdin(): Gio.InputStream | null {
    return Invocation.of(checkedCommandLine('getStdin', this)).stdin(() => {
      const stream = getStdin.call(this)
      return stream instanceof Gio.InputStream ? stream : null
    })
  },
  done(): void {
    const commandLine = checkedCommandLine('done', this)
    Invocation.of(commandLine).answer(commandLine.getExitStatus())
    if (describeMember(OWNER, 'functions', 'done')) done.call(this)
  },
})
