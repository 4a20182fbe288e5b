import type {Nodes, Root, RootContent} from 'mdast'
import {type Pipeline, type ReadMarkdown, readWithMicromark} from 'remark-yamd/internal'
import {type Extensions, walk} from 'yamd-feature'
import {hasDeepBrackets, hasDeepLine, isDeeperThan} from './depth.js'
import {fileDiffers, mendTask} from './differences.js'
import {disguise, unmask} from './disguise.js'
import {withoutRunsBeforeEsm} from './esm.js'
import {labelsIn} from './labels.js'
import {findNeeded, isContainer} from './needed.js'
import {describeNeighbours, type Neighbours} from './neighbours.js'
import {sayItIsOff} from './notice.js'
import {findRuns} from './runs.js'
import {parseWithSatteri} from './satteri.js'
import {endOf, firstLineOf, isIndentedCode, standIn} from './source.js'
import {Misfit, readAround} from './stand-ins.js'

/** Gives the function that reads markdown for one reader. Where it cannot be sure of a file, micromark reads it. */
export function createNativeReader(): ReadMarkdown {
  let neighbours: Neighbours | string | undefined

  return (text, pipeline) => {
    neighbours ??= describeNeighbours(pipeline)
    if (typeof neighbours === 'string') {
      sayItIsOff(`the native reader is off, as ${neighbours}`)
      return readWithMicromark(text, pipeline)
    }
    // Neither parser counts a byte order mark.
    return readNatively(text.replace(/^\uFEFF/, ''), pipeline, neighbours) ?? readWithMicromark(text, pipeline)
  }
}

function readNatively(text: string, pipeline: Pipeline, neighbours: Neighbours): Root | undefined {
  const limit = pipeline.nestingLimit
  const ours = pipeline.ours.filter((own) => own.mayOccur(text))
  if (text.includes(standIn) || fileDiffers(text) || ours.some(({native}) => native?.needsFile?.(text))) return
  if (hasDeepLine(text, limit) || hasDeepBrackets(text, limit)) return

  const head = ours.map(({native}) => native?.readHead?.(text)).find(Boolean)
  const shown = disguise(text, ours)
  const tree = parseWithSatteri(head ? withoutHead(shown, head) : shown, {gfm: neighbours.gfm, math: neighbours.math})
  if (!tree || isDeeperThan(tree, Math.min(limit, 1000))) return

  const needed = findNeeded(tree, text, shown, ours, neighbours)
  if (head) tree.children.unshift(head)
  finishKept(tree, text, shown, ours, needed)
  if (needed.size === 0) return tree

  const labels = new Set(labelsIn([tree]))
  let runs = findRuns(tree, text, needed)
  if (neighbours.mdx) runs = withoutRunsBeforeEsm(runs, tree, text)
  // A second try leaves out the runs that did not fit.
  for (let tries = 0; tries < 2 && runs.length > 0; tries++) {
    try {
      return readAround(runs, text, labels, pipeline)
    } catch (error) {
      // An error has to name its place in the real text.
      if (!(error instanceof Misfit)) return
      runs = runs.filter((run) => !error.runs.has(run))
    }
  }
}

function withoutHead(text: string, head: RootContent): string {
  const {offset} = endOf(head)
  return text.slice(0, offset).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length)) + text.slice(offset)
}

function finishKept(tree: Root, text: string, shown: string, ours: Extensions[], needed: Set<Nodes>): undefined {
  const steps = ours.flatMap(({native}) => native?.finish ?? [])
  walk(tree, (node) => {
    if (node.type === 'listItem' && !needed.has(node)) mendTask(node)
    if (needed.has(node) || (node.type !== 'code' && node.type !== 'heading')) return isContainer(node)
    if (node.type === 'code') unmask(node, text, shown)
    if (!isIndentedCode(node, text)) for (const step of steps) step(node, firstLineOf(node, text))
    return false
  })
}
