/** The documentation in an interface file, as paragraphs of plain text. */

function paragraphs(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

export function joinDoc(earlier: string | undefined, text: string): string | undefined {
  return paragraphs(`${earlier ?? ''}\n\n${text}`) || undefined
}

/** gdbus-codegen takes a comment as documentation if its first line is the name and a colon. */
export function commentDoc(comment: string, name: string): string | undefined {
  const text = comment.trimStart()
  if (!text.startsWith(`${name}:`)) return undefined
  const body = text
    .slice(name.length + 1)
    .replace(/@short_description:/i, '')
    .replace(/^[ \t]*@([\w-]+):/gm, '- `$1`:')
  return joinDoc(undefined, body)
}
