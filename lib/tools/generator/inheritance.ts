/**
 * GObject lets a type hide an inherited member with an unrelated one (`Gio.Socket.connect`);
 * TypeScript demands that it fit all that it hides. This declares the one that runs, so that it fits.
 */
import { ancestry, qualifiedName } from '../../model/members'
import { type InstanceEntry, type Member, memberLines, ownMembers } from './own-members'
import type { Scope } from './scope'
import { memberKey, quote } from './typescript-syntax'

/** An overload that nobody can call, and that satisfies every method. */
const HIDES = '(this: never, ...hidden: never[]): never'

/** The types that it extends directly, without those that another of them brings along. */
export function directBases(entry: InstanceEntry): InstanceEntry[] {
  const all = ancestry(qualifiedName(entry)).filter((base) => base !== entry)
  const indirect = new Set(
    all.flatMap((base) => ancestry(qualifiedName(base)).filter((other) => other !== base)),
  )
  return all.filter((base) => !indirect.has(base))
}

function isPresent(member: Member): boolean {
  return member.kind !== 'method' || member.signatures.length > 0
}

function isMethod(member: Member): boolean {
  return member.kind === 'method' || (member.kind === 'added' && member.isMethod)
}

/** A text that is equal for members of the same type. */
function shapeOf(member: Member): string {
  if (member.kind === 'added') return member.owner
  if (member.kind === 'accessor') return member.read ?? 'never'
  return member.signatures.join().replace(/\w+(\??):/g, '$1:')
}

/** A member as one type's interface has it. `fits` lists the shapes that it is assignable to. */
interface Resolved {
  member: Member
  fits: Set<string>
}

interface Table {
  members: Map<string, Resolved>
  /** What the interface itself has to declare. */
  declared: { name: string; member: Member; unfit: InstanceEntry[]; hidesMethods: boolean }[]
}

export class Inheritance {
  private readonly owned = new Map<InstanceEntry, Map<string, Member>>()
  private readonly tables = new Map<InstanceEntry, Table>()

  constructor(private readonly scope: Scope) {}

  /** The body of a class's or interface's declaration. */
  lines(entry: InstanceEntry): string[] {
    const { scope } = this
    return this.table(entry).declared.flatMap(({ name, member, unfit, hidesMethods }) => {
      const isOwn = this.own(entry).get(name) === member
      const typeIn = (owner: string): string => `${scope.named(owner)}[${quote(name)}]`
      const hidden = unfit.map((base) => typeIn(qualifiedName(base)))
      const key = memberKey(name)
      if (member.kind === 'added' && !isOwn) {
        const rest = hidesMethods ? [`{ ${HIDES} }`] : hidden
        return [`${key}: ${[typeIn(member.owner), ...rest].join(' & ')}`]
      }
      if (unfit.length === 0) return memberLines(name, member, scope)
      if (hidesMethods && isMethod(member))
        return [key + HIDES, ...memberLines(name, member, scope)]
      if (member.kind === 'added') return []
      const own =
        member.kind === 'accessor'
          ? `(${member.read ?? 'never'})`
          : `{ ${[HIDES, ...member.signatures].join('; ')} }`
      const read = [own, ...(hidesMethods ? [`{ ${HIDES} }`] : hidden)].join(' & ')
      const write = member.kind === 'accessor' ? member.write : undefined
      const { id, deprecated } = member.kind === 'method' ? member.callable : member
      return memberLines(name, { kind: 'accessor', id, deprecated, read, write }, scope)
    })
  }

  private own(entry: InstanceEntry): Map<string, Member> {
    let members = this.owned.get(entry)
    if (!members) this.owned.set(entry, (members = ownMembers(entry, this.scope)))
    return members
  }

  private table(entry: InstanceEntry): Table {
    let table = this.tables.get(entry)
    if (!table) this.tables.set(entry, (table = this.resolve(entry)))
    return table
  }

  private resolve(entry: InstanceEntry): Table {
    const bases = directBases(entry).map((base) => ({ base, members: this.table(base).members }))
    const members = new Map<string, Resolved>()
    const contested = new Set(this.own(entry).keys())
    for (const [name, resolved] of bases.flatMap((base) => [...base.members])) {
      if ((members.get(name) ?? resolved) !== resolved) contested.add(name)
      members.set(name, resolved)
    }
    const lookup = [entry, ...ancestry(qualifiedName(entry))].map((type) => this.own(type))
    const declared: Table['declared'] = []
    for (const name of contested) {
      const member = lookup.find((own) => own.has(name))?.get(name)
      if (!member || (!isPresent(member) && !members.has(name))) continue
      const shape = shapeOf(member)
      const hidden = bases.flatMap(({ base, members }) => {
        const resolved = members.get(name)
        return resolved ? [{ base, ...resolved }] : []
      })
      const unfit = hidden.filter(({ fits }) => fits.size > 1 || !fits.has(shape))
      const fits = new Set([shape, ...hidden.flatMap((resolved) => [...resolved.fits])])
      const hidesMethods = unfit.every((resolved) => isMethod(resolved.member))
      members.set(name, { member, fits })
      declared.push({ name, member, unfit: unfit.map(({ base }) => base), hidesMethods })
    }
    return { members, declared }
  }
}
