import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {type DocumentSymbol, SymbolKind} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {createParser} from 'yamd-format/internal'
import {defaultConfig} from '../config.js'
import {toRange} from './range.js'
import type {Workspace} from './workspace.js'

/** The headings, nested by level. Each one's range is its section, without the white space at its end. */
export async function outline(document: TextDocument, workspace: Workspace): Promise<DocumentSymbol[]> {
  const path = workspace.pathOf(document)
  const value = document.getText()
  const config = await workspace.configOf(document).catch(() => defaultConfig)
  const tree = createParser(config, path).parse({path, value})
  const symbols: DocumentSymbol[] = []
  const open: {depth: number; symbol: DocumentSymbol}[] = []

  function close(depth: number, offset: number): undefined {
    const end = document.positionAt(value.slice(0, offset).trimEnd().length)
    while ((open.at(-1)?.depth ?? 0) >= depth) {
      const symbol = open.pop()?.symbol
      // A heading may end in white space, and a range has to hold its selection.
      if (symbol && end.line > symbol.range.end.line) symbol.range = {start: symbol.range.start, end}
    }
  }

  visit(tree, 'heading', (heading) => {
    const range = toRange(heading.position)
    // The protocol forbids an empty name.
    const name = textOf(heading, {includeHtml: false}).replace(/\s+/g, ' ').trim() || '#'.repeat(heading.depth)
    const symbol: DocumentSymbol = {name, kind: SymbolKind.String, range, selectionRange: range, children: []}

    close(heading.depth, document.offsetAt({line: range.start.line, character: 0}))
    const siblings = open.at(-1)?.symbol.children ?? symbols
    siblings.push(symbol)
    open.push({depth: heading.depth, symbol})
  })

  close(1, value.length)
  return symbols
}
