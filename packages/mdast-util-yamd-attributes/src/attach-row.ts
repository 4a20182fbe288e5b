import type {Table} from 'mdast'
import {attach} from './owners.js'

/** GFM takes the lists after a row's last cell for one more cell. This gives them to the row. */
export function attachRowLists(table: Table): undefined {
  for (const row of table.children) {
    const cell = row.children.at(-1)
    if (row.children.length <= (table.align?.length ?? 0) || !cell?.attributeLists || cell.children.length > 0) continue
    attach(row, cell.attributeLists)
    row.children.pop()
  }
}
