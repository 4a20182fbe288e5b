import type {ListItem, Root} from 'mdast'
import {addClasses, type Report} from 'yamd-feature'
import {type Listed, nest, type OutlineOptions} from './outline.js'
import {linkTo} from './toc-entry.js'
import type {PlaceholderOptions, TableOfContents} from './toc-syntax.js'

export interface TocOptions extends OutlineOptions, PlaceholderOptions {
  /**
   * Where the table goes in a file that has no placeholder. By default it is `'placeholder'`, which is nowhere.
   * @default 'placeholder'
   */
  position?: 'before-headings' | 'placeholder' | 'top' | undefined
  /**
   * The class of the table.
   * @default 'table-of-contents'
   */
  className?: string | undefined
  /**
   * Whether to use `<ol>` instead of `<ul>`.
   * @default false
   */
  ordered?: boolean | undefined
  /**
   * How entries nest: under the nearest shallower one, not at all, or by level.
   * @default 'relative'
   */
  normalize?: 'as-is' | 'flat' | 'relative' | undefined
}

/** Each table repeats every heading, so without a limit a page could grow with the square of its source. */
const maxTables = 10

export function fillTables(
  tree: Root,
  found: TableOfContents[],
  entries: Listed[],
  options: TocOptions,
  report: Report | undefined
): undefined {
  const {className = 'table-of-contents', position = 'placeholder'} = options
  const tables =
    found.length > 0 || position === 'placeholder' || entries.length === 0 ? found : [insert(tree, position)]

  for (const [index, table] of tables.entries()) {
    if (entries.length === 0) delete table.data
    else if (index < maxTables) {
      const ordered = table.list?.ordered || options.ordered
      table.children = itemsOf(entries, {...options, ordered})
      table.data = {hName: ordered ? 'ol' : 'ul', hProperties: {}, ...table.data}
      if (className) addClasses(table, className.split(' '))
    } else {
      table.data = {...table.data, hName: 'p', hChildren: [{type: 'text', value: table.source ?? ''}]}
      const reason = `This placeholder stays text, as a file has ${maxTables} tables of contents at most: remove it`
      report?.({ruleId: 'toc-repeated', reason, place: table.position})
    }
  }
}

function insert(tree: Root, position: 'before-headings' | 'top'): TableOfContents {
  const table: TableOfContents = {type: 'tableOfContents', value: '', children: []}
  const top = tree.children.findIndex(({type}) => ['toml', 'yaml'].includes(type)) + 1
  const heading = position === 'top' ? -1 : tree.children.findIndex((node) => node.type === 'heading')
  tree.children.splice(Math.max(heading, top), 0, table)
  return table
}

function itemsOf(entries: Listed[], {normalize, ordered = false, minDepth = 1}: TocOptions): ListItem[] {
  const rows: (Listed | {depth: number})[] = []
  let previous = minDepth - 1
  for (const entry of entries) {
    if (normalize === 'as-is') while (++previous < entry.depth) rows.push({depth: previous})
    rows.push(normalize === 'flat' ? {...entry, depth: 1} : entry)
    previous = entry.depth
  }

  return nest(rows, (row, children: ListItem[]): ListItem => {
    const item: ListItem = {type: 'listItem', spread: false, children: []}
    if ('heading' in row) item.children.push({type: 'paragraph', children: [linkTo(row)]})
    if (children.length > 0) item.children.push({type: 'list', ordered, spread: false, children})
    return item
  })
}
