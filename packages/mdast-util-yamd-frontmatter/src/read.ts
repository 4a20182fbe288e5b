import type {Root} from 'mdast'
import type {Point} from 'unist'
import type {Report} from 'yamd-feature'
import {MatterError} from './fault.js'
import {findKey} from './keys.js'
import {formOfNode} from './node.js'
import {type Matter, parseValues} from './values.js'

export interface Frontmatter {
  /** Empty if the front matter is invalid. */
  matter: Matter
  valid: boolean
  /** Where the key at `path` is written, or else the nearest one above it, or else where the front matter starts. */
  placeOf: (...path: PropertyKey[]) => Point
}

/** The values of the front matter in `tree`, if it has any. A fault is reported as fatal, not thrown. */
export function readFrontmatter(tree: Root, report?: Report): Frontmatter | undefined {
  // remark-mdx-frontmatter puts its export first.
  const node = tree.children.find(({type}) => (type as string) !== 'mdxjsEsm')
  if (node?.type !== 'yaml' && node?.type !== 'toml') return
  const form = formOfNode(node)
  const start = node.position?.start.line ?? 1
  const firstLine = form === 'bare' ? start : start + 1

  const placeOf = (...path: PropertyKey[]): Point => {
    const found = findKey(form, node.value, path)
    return found ? {line: firstLine + found.line - 1, column: found.column} : {line: start, column: 1}
  }

  try {
    return {matter: parseValues(form, node.value), valid: true, placeOf}
  } catch (error) {
    const {message, line, column} = error instanceof MatterError ? error : new MatterError((error as Error).message)
    const place = {line: firstLine + line - 1, column}
    report?.({
      ruleId: 'frontmatter-invalid',
      reason: `Invalid front matter: ${/call stack/.test(message) ? 'its nesting is past the limit of the parser' : message}`,
      place,
      fatal: true
    })
    return {matter: {}, valid: false, placeOf}
  }
}
