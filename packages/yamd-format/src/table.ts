import type {Table} from 'mdast'
import {type Edit, lineEnd, rangeOf} from './edit.js'

/** Puts one space on each side of the pipes, in a table whose head has a cell without. Others are laid out on purpose. */
export function tableEdit(table: Table, text: string): Edit | undefined {
  const rows = table.children.map((row) => ({range: rangeOf(row), cells: cellsOf(text.slice(...rangeOf(row)))}))
  const columns = table.align?.length
  // Other tools do not end a cell at a pipe in code.
  const isPlain = rows.every(({cells}) => cells.length === columns && cells.every((cell) => cell.split('`').length % 2))
  const [head] = rows
  if (!head || !isPlain || !head.cells.some((cell) => /^\S|\S$/.test(cell))) return
  if (!rows.every(({range: [start]}) => text[start] === '|')) return

  const next = lineEnd(text, head.range[1]) + 1
  const end = lineEnd(text, next)
  const start = next + text.slice(next, end).search(/[|:-]/)
  const dashes = (table.align ?? []).map(
    (align) => ({left: ':-', right: '-:', center: ':-:', none: '-'})[align ?? 'none']
  )

  return [...rows, {range: [start, end] as const, cells: dashes}].map(({range: [start, end], cells}) => ({
    start,
    end,
    text: `|${cells.map((cell) => ` ${cell.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')} |`.replace(/^ {2}/, ' ')).join('')}`
  }))
}

function cellsOf(row: string): string[] {
  return row
    .trimEnd()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
}
