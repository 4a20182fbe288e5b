// The one route by which rehype-yamd learns what a fence said. The tree cannot be that route: rehype-raw drops a block's
// `meta`, and a highlighter replaces the whole block.

import type {Code} from 'mdast'

/** Keeps the `code` nodes of a file in its `data`. The field is not enumerable, so that it stays out of JSON. */
export function rememberFences(data: object, nodes: Code[]): undefined {
  Object.defineProperty(data, 'yamdFences', {value: nodes, configurable: true})
}

export function recallFences(data: object): Code[] {
  return (data as {yamdFences?: Code[]}).yamdFences ?? []
}
