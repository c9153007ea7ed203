/** Loads a namespace without registering its GTypes, which node-gtk otherwise does at once. */
import { type Members, internals, repository, requireModule } from './index'

type Call<Result> = (this: unknown, ...args: unknown[]) => Result

const GI = repository as unknown as {
  InfoType: Record<string, number>
  Repository_get_default: Call<object>
  Repository_get_n_infos: Call<number>
  Repository_get_info: Call<object>
  BaseInfo_get_name: Call<string>
  BaseInfo_get_type: Call<number>
  struct_info_is_gtype_struct: Call<boolean>
}

const KINDS = 'FUNCTION BOXED ENUM FLAGS OBJECT INTERFACE CONSTANT UNION STRUCT'.split(' ')

function listEntries(namespace: string): (string | number)[] {
  const all = GI.Repository_get_default()
  const kinds = KINDS.map((kind) => GI.InfoType[kind])
  const length = GI.Repository_get_n_infos.call(all, namespace)
  return Array.from({ length }, (_, index) => {
    const info = GI.Repository_get_info.call(all, namespace, index)
    const kind = GI.BaseInfo_get_type.call(info)
    const isClassStruct = kind === GI.InfoType.STRUCT && GI.struct_info_is_gtype_struct(info)
    return kinds.includes(kind) && !isClassStruct
      ? [GI.BaseInfo_get_name.call(info), kind, index]
      : []
  }).flat()
}

/** The namespaces that this one needs must have been loaded. */
export function requireUnregistered(namespace: string, version: string): Members {
  const { GetInfoEntries } = internals
  internals.GetInfoEntries = listEntries
  try {
    return requireModule(namespace, version)
  } finally {
    internals.GetInfoEntries = GetInfoEntries
  }
}

export function registerTypes(namespace: string): void {
  internals.GetInfoEntries(namespace)
}
