// micromark reads a copy of the text in which each run is one character, and the runs' blocks take the place of those.

import type {List, ListItem, Nodes, Parents, Root, RootContent, Table, TableRow} from 'mdast'
import type {CompileContext, Token} from 'mdast-util-from-markdown'
import type {Effects, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {type Pipeline, readWithMicromark} from 'remark-yamd/internal'
import {heldOutside, schedule, touch} from 'yamd-feature'
import {skippingKept} from './autolinks.js'
import {runsThatShowInEsm} from './esm.js'
import {labelsIn, misledRuns} from './labels.js'
import {Cuts} from './positions.js'
import type {Run} from './runs.js'
import {standIn, startOf} from './source.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    yamdStandIn: 'yamdStandIn'
  }
}

/** Says which runs cannot be kept after all. */
export class Misfit extends Error {
  readonly runs: Set<Run>

  constructor(runs: Run[]) {
    super('A stand-in did not come out as a block of its own')
    this.runs = new Set(runs)
  }
}

/** `labels` are those that Sätteri found definitions of. */
export function readAround(runs: Run[], text: string, labels: Set<string>, pipeline: Pipeline): Root {
  const cuts = new Cuts(runs)
  const runAt = new Map(runs.map((run) => [run.start.offset, run]))
  const kept = new Set<Nodes>(runs.flatMap((run) => run.blocks))
  const placed = new Map<Run, Parents[]>()
  const tables: Table[] = []
  let parser: ParseContext | undefined

  const tree = readWithMicromark(shorten(text, runs), {
    ...pipeline,
    syntax: [...pipeline.syntax, {flow: {[standIn.charCodeAt(0)]: {tokenize}}}],
    fromMarkdown: [
      ...pipeline.fromMarkdown.map((list) => skippingKept(list, kept)),
      {exit: {yamdStandIn: place, tableDelimiterRow: noteTable}}
    ]
  })
  if (placed.size === 0) throw new Misfit(runs)
  return tree

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    if (!parser && labels.size > 0) for (const label of labelsIn([...kept])) this.parser.defined.push(label)
    parser = this.parser
    // The stand-in for rows is left to be a row.
    if (runAt.get(cuts.realOffset(this.now().offset))?.blocks[0]?.type === 'tableRow') return nok
    return (code) => {
      effects.enter('yamdStandIn')
      effects.consume(code)
      effects.exit('yamdStandIn')
      return ok
    }
  }

  /** Blocks go into the tree at once, as the handlers of later tokens may look at them. */
  function place(this: CompileContext, token: Token): undefined {
    schedule(this, 'complete', join)
    const run = runAt.get(cuts.realOffset(token.start.offset))
    const parents = this.stack.slice() as Parents[]
    const parent = parents.at(-1) as Parents
    const siblings: RootContent[] = parent.children
    const first = run?.blocks[0]
    if (!run || !first || !hasContainers(run, parents)) return
    // Sätteri may have missed the start of a list that this one goes on with.
    if (first.type === 'list' && siblings.at(-1)?.type === 'list') return

    placed.set(run, parents)
    if (first.type === 'listItem') return
    for (const block of run.blocks) siblings.push(block)
    if (parent.type === 'listItem' && hasGap(run.blocks)) parent.spread = true
  }

  function noteTable(this: CompileContext): undefined {
    schedule(this, 'complete', join)
    tables.push(this.stack.at(-1) as Table)
  }

  function hasContainers({containers}: Run, parents: Parents[]): boolean {
    const found = parents.filter(({type}) => !transparent.has(type))
    return (
      found.length === containers.length &&
      found.every((node, index) => cuts.realOffset(startOf(node).offset) === containers[index])
    )
  }

  /** Runs before all other passes, so that they see the tree that micromark would have made of the real text. */
  function join(tree: Root): undefined {
    for (const table of tables) {
      table.children = table.children.flatMap((row) => {
        const run = runAt.get(cuts.realOffset(startOf(row).offset))
        if (run?.blocks[0]?.type !== 'tableRow') return row
        placed.set(run, [table])
        return run.blocks as TableRow[]
      })
    }
    const fits = (run: Run): boolean =>
      placed.has(run) && (run.blocks[0]?.type !== 'listItem' || placed.get(run)?.at(-1)?.children.length === 0)
    const misfits = runs.filter((run) => !fits(run))
    if (misfits.length > 0) throw new Misfit(misfits)
    const misled = misledRuns(runs, text, labels, parser?.defined ?? [])
    if (misled.length > 0) throw new Misfit(misled)
    const telling = runsThatShowInEsm(tree, runs, cuts)
    if (telling.length > 0) throw new Misfit(telling)

    cuts.correct([tree, heldOutside(tree)], kept)
    placeItems(placed)
  }
}

/** The parents that put nothing before the lines of their content. */
const transparent = new Set<string>(['list', 'mdxJsxFlowElement', 'root'])

function shorten(text: string, runs: Run[]): string {
  const pieces = runs.map((run, index) => text.slice(runs[index - 1]?.end.offset ?? 0, run.start.offset) + standIn)
  return pieces.join('') + text.slice(runs.at(-1)?.end.offset)
}

/** Puts each run of items in the place of the one item that held its stand-in. */
function placeItems(placed: Map<Run, Parents[]>): undefined {
  const lists = new Set<List>()
  const itemsFor = new Map<Nodes | undefined, ListItem[]>()
  for (const [{blocks}, parents] of placed) {
    if (blocks[0]?.type !== 'listItem') continue
    const list = parents.at(-2) as List
    list.spread ||= hasGap(blocks)
    lists.add(list)
    itemsFor.set(parents.at(-1), blocks as ListItem[])
  }
  for (const list of lists) list.children = list.children.flatMap((item) => itemsFor.get(item) ?? item)
}

function hasGap(blocks: Nodes[]): boolean {
  return blocks.some((block, index) => index > 0 && !touch(blocks[index - 1], block))
}
