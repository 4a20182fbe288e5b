import type {Root} from 'mdast'
import type {Report} from 'mdast-util-yamd-shared'
import type {Point} from 'unist'
import {formOfNode} from './node.js'
import type {Form} from './scan.js'
import {type Matter, MatterError, parseValues} from './values.js'

export interface Frontmatter {
  /** Empty if the front matter is invalid. */
  matter: Matter
  /** Where a top-level key is written, or else where the front matter starts. */
  placeOf: (key: string) => Point
}

/** The values of the front matter in `tree`, if it has any. A fault is reported as fatal, not thrown. */
export function readFrontmatter(tree: Root, report?: Report): Frontmatter | undefined {
  const [node] = tree.children
  if (node?.type !== 'yaml' && node?.type !== 'toml') return
  const form = formOfNode(node)
  const start = node.position?.start.line ?? 1
  const firstLine = form === 'bare' ? start : start + 1

  const placeOf = (key: string): Point => {
    const index = node.value.split(/\r\n?|\n/).findIndex((line) => keyOf(line, form) === key)
    return {line: index === -1 ? start : firstLine + index, column: 1}
  }

  try {
    return {matter: parseValues(form, node.value), placeOf}
  } catch (error) {
    const {message, line, column} = error instanceof MatterError ? error : new MatterError((error as Error).message)
    const place = {line: firstLine + line - 1, column}
    report?.({ruleId: 'frontmatter-invalid', reason: `Invalid front matter: ${message}`, place, fatal: true})
    return {matter: {}, placeOf}
  }
}

function keyOf(line: string, form: Form): string | undefined {
  const key = /^\[*["']?([^"':=\]]*)/.exec(line)?.[1]?.trimEnd()
  return form === 'bare' ? key?.toLowerCase() : key
}
