import {basename} from 'node:path'
import {format, type Plugin} from 'prettier'
import plugin from 'prettier-plugin-yamd'
import {median, printTable} from './measure.js'
import {type Page, sitesIn} from './pages.js'

const rounds = 5
/** Whatever could be our syntax outside code, in any flavor. */
const mayBeOurs = /[{\\]|<[#.]|\smarkdown[=>]|hl_lines|\[!|\[toc\]|^[\s>]*(?::::|!!|\?\?\?|===)/im

export async function prettierSpeed(folders: string[]): Promise<undefined> {
  const sites = folders
    .flatMap(sitesIn)
    .map(({folder, pages}) => ({name: basename(folder), pages: pages.filter(({mdx}) => !mdx)}))
  const plain = sites
    .flatMap(({pages}) => pages)
    .filter(({text}) => !text.includes('[!code') && !mayBeOurs.test(text.replace(/^ *(`{3,})(.*)[\s\S]*?\1/gm, '$2')))
  const rows: (number | string)[][] = []

  for (const {name, pages} of [...sites, {name: 'those of them with none of our syntax', pages: plain}]) {
    if (pages.length === 0) continue
    const times: number[][] = []
    for (let round = 0; round < rounds; round++) times.push(await timeBoth(pages, round))
    const [alone = 0, ours = 0] = [0, 1].map((index) => median(times.map((pair) => pair[index] ?? 0)))
    rows.push([name, pages.length, alone, ours, ours / alone])
  }
  if (rows.length > 0)
    printTable('Prettier, with its defaults', ['Pages', 'Count', 'Alone, ms', 'With the plugin, ms', 'Ratio'], rows)
}

/** The two take turns on each page, and in going first. */
async function timeBoth(pages: Page[], round: number): Promise<number[]> {
  const contestants: Plugin[][] = [[], [plugin]]
  const totals = [0, 0]
  for (const [count, {text}] of pages.entries()) {
    for (const index of (count + round) % 2 === 0 ? [0, 1] : [1, 0]) {
      const start = performance.now()
      await format(text, {parser: 'markdown', plugins: contestants[index] ?? []})
      totals[index] = (totals[index] ?? 0) + performance.now() - start
    }
  }
  return totals
}
