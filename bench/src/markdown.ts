import {type ChildProcess, fork, type Serializable} from 'node:child_process'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import type {Task} from './contestant.js'
import {Author, documentOf, richDocument} from './documents.js'
import {printTable} from './measure.js'
import {type Page, type Site, sitesIn} from './pages.js'
import {mdxToTree, toHtml} from './pipelines.js'

type Column = Omit<Task, 'name'> & {title: string; rounds: number}

/** With far fewer, a quick contestant spends its turn on filling the processor's caches again. */
const pagesInTurn = 100

export async function generatedSpeed(): Promise<undefined> {
  // The spec's front matter ends in `...`, which is not a fence of ours.
  const {text} = createRequire(import.meta.url)('commonmark-spec') as {text: string}
  const author = new Author()
  const column = (title: string, texts: string[], rounds: number): Column => ({
    title,
    mdx: false,
    sites: [{options: {}, texts}],
    rounds
  })
  await compare('Generated text and the spec to HTML', [
    column('The CommonMark spec', [text.replace(/^---[\s\S]*?\n\.\.\.\n/, '')], 15),
    column('100 kB full of our syntax', [richDocument(100_000)], 15),
    column(
      '1,000 files of 2 kB',
      Array.from({length: 1000}, () => documentOf(2000, () => author.block())),
      5
    )
  ])
}

export async function pagesSpeed(folders: string[]): Promise<undefined> {
  const readmes = sitesIn(fileURLToPath(new URL('../../node_modules', import.meta.url)))
  const sites = folders.flatMap(sitesIn)
  await compare('Real pages', [
    ...columnOf('Readmes to HTML', readmes, false),
    ...columnOf('Markdown sites to HTML', sites, false),
    ...columnOf('MDX sites to mdast', sites, true)
  ])
}

function columnOf(title: string, all: Site[], mdx: boolean): Column[] {
  const sites = all.map(({options, pages}) => {
    const readers = mdx ? Object.values(mdxToTree).map((create) => create(options)) : []
    const isValid = ({text}: Page): boolean => readers.every((read) => succeeds(() => read(text)))
    return {options, texts: pages.filter((page) => page.mdx === mdx && isValid(page)).map(({text}) => text)}
  })
  const texts = sites.flatMap((site) => site.texts)
  const size = `${texts.length} pages, ${(Buffer.byteLength(texts.join('')) / 1e6).toFixed(1)} MB`
  return texts.length > 0 ? [{title: `${title} (${size})`, mdx, sites, rounds: 3}] : []
}

/** Without a plugin, MDX stops at `{#id}`, so some pages cannot be compared. */
function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

async function compare(title: string, columns: Column[]): Promise<undefined> {
  const results: Map<string, number>[] = []
  for (const column of columns) results.push(await raceProcesses(column))
  const names = Object.keys(toHtml)
  const baseOf = (times: Map<string, number>): number => times.get(names[0] as string) ?? Number.NaN

  printTable(
    `${title}: how many times as fast as the first row`,
    ['Pipeline', ...columns.map(({title}) => title)],
    [
      ...names.map((name) => [name, ...results.map((times) => baseOf(times) / (times.get(name) ?? Number.NaN) || '–')]),
      ['The first row, in ms', ...results.map(baseOf)]
    ]
  )
}

/**
 * The time of each contestant. They take turns on the same pages, so that a busy machine slows all alike, and
 * each one's best time for those pages counts.
 */
async function raceProcesses({mdx, sites, rounds}: Column): Promise<Map<string, number>> {
  const count = sites.flatMap(({texts}) => texts).length
  const runners = Object.keys(mdx ? mdxToTree : toHtml).map((name) => ({
    name,
    child: fork(new URL('contestant.js', import.meta.url)),
    best: new Map<number, number>()
  }))
  try {
    for (const {name, child} of runners) await ask(child, {name, mdx, sites} satisfies Task)
    for (let round = 0; round < rounds; round++) {
      for (let from = 0; from < count; from += pagesInTurn) {
        for (const {child, best} of round % 2 ? runners.toReversed() : runners) {
          best.set(from, Math.min(await ask(child, [from, from + pagesInTurn]), best.get(from) ?? Infinity))
        }
      }
    }
  } finally {
    for (const {child} of runners) child.kill()
  }
  return new Map(runners.map(({name, best}) => [name, [...best.values()].reduce((sum, time) => sum + time)]))
}

function ask(child: ChildProcess, message: Serializable): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error('A contestant stopped'))
    child.once('exit', fail).once('message', (time) => {
      child.off('exit', fail)
      resolve(time as number)
    })
    child.send(message)
  })
}
