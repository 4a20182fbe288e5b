// A cell that spans others takes the place of those that are empty.
//
// remark-rehype fills each row up to the length of `align`. So a table that loses cells keeps that in `data` too, and
// only there from then on. Each of its cells says in which column it was written.

import type {Nodes, Root, Table, TableCell, TableRow} from 'mdast'
import {propertiesOf, walk} from 'yamd-feature'

declare module 'mdast' {
  interface TableData {
    /** The `align` of a table that has merged cells. */
    align?: Table['align']
  }

  interface TableCellData {
    /** In a table that has merged cells, the column that it was written in, from 0. */
    column?: number | undefined
  }
}

export function mergeCells(table: Table): undefined {
  const {align, children: rows} = table
  // Only `align` hides the cells that are past the last column.
  if (!align || table.data?.align || rows.some((row) => row.children.length > align.length)) return
  if (!rows.some((row) => row.children.some(hasSpan))) return

  /** For each column, the last row that is covered. */
  const coveredTo = align.map(() => -1)
  for (const [index, row] of rows.entries()) {
    row.children = align.flatMap((side, column) => {
      const cell = row.children[column] ?? emptyCell()
      if ((coveredTo[column] ?? -1) >= index && cell.children.length === 0 && !cell.attributeLists) return []

      const {colSpan, rowSpan} = propertiesOf(cell)
      // No cell reaches from the head into the body, and `rowspan=0` reaches the end.
      const lastRow = index === 0 ? 0 : String(rowSpan) === '0' ? rows.length : index + sizeOf(rowSpan) - 1
      for (let at = column; at < Math.min(column + sizeOf(colSpan), align.length); at++) {
        coveredTo[at] = Math.max(coveredTo[at] ?? -1, lastRow)
      }
      cell.data = {...cell.data, column, hProperties: {...(side && {align: side}), ...cell.data?.hProperties}}
      return cell
    })
  }
  table.data = {...table.data, align}
}

export function keepRowsShort(tree: Root): undefined {
  walk(tree, (node) => {
    if (node.type === 'table' && node.data?.align) node.align = null
  })
}

/** A table as it was written, with the cells that merging took out. */
export function withAllCells(node: Nodes): Nodes {
  const align = node.type === 'table' && node.data?.align && (node.align ?? node.data.align)
  if (node.type !== 'table' || !align) return node
  return {...node, align, children: node.children.map((row) => fillRow(row, align.length))}
}

function fillRow(row: TableRow, size: number): TableRow {
  const children: TableCell[] = []
  for (const cell of row.children) {
    while (children.length < (cell.data?.column ?? 0)) children.push(emptyCell())
    children.push(cell)
  }
  while (children.length < size) children.push(emptyCell())
  return {...row, children}
}

function hasSpan({data}: TableCell): boolean {
  return data?.hProperties?.colSpan !== undefined || data?.hProperties?.rowSpan !== undefined
}

function sizeOf(span: unknown): number {
  return Math.max(Number.parseInt(String(span), 10) || 1, 1)
}

function emptyCell(): TableCell {
  return {type: 'tableCell', children: []}
}
