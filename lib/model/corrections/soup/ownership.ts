import type { Row } from '../rows'

const [STATIC, TAKE, COPY] = [0, 1, 2]

export const ownership = (): Row[] => [
  [
    'MemoryUse',
    {
      reason: "C can neither keep nor free JavaScript's memory",
      asArgument: { replaces: new Map([STATIC, TAKE].map((use) => [use, COPY])) },
    },
  ],
]
