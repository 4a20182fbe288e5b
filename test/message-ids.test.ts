import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {packages, root} from '../scripts/packages.js'

/** Each way in which the sources give a message its id. */
const spellings = [
  /\bruleId: '([^']+)'/g,
  /\brule\(\s*'([^']+)'/g,
  /\b(?:addError|refuse)\([\s\S]*?'([a-z]+(?:-[a-z]+)+)'/g,
  /\bfrom 'remark-lint-([^']+)'/g
]

function read(folder, extension) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
}

function capturesIn(texts, pattern) {
  return texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1]))
}

const sources = [...packages.keys()].flatMap((name) => read(join(root, 'packages', name, 'src'), '.ts'))
const used = new Set(spellings.flatMap((pattern) => capturesIn(sources, pattern)))

const tables = capturesIn([readFileSync(join(root, 'docs/messages.md'), 'utf8')], /^((?:\|.*\n)+)/gm)
const idCells = tables.flatMap((table) => {
  const [head, , ...rows] = table
    .trim()
    .split('\n')
    .map((row) => row.split(' | '))
  const column = head.findIndex((cell) => /`ruleId`/.test(cell))
  return column === -1 ? [] : rows.map((row) => row[column])
})
const documented = capturesIn(idCells, /`([^`]+)`/g)

test('`docs/messages.md` lists exactly the ids in the sources, each once', () => {
  expect(used).toContain('escape-dropped')
  expect(documented.toSorted()).toEqual([...used].sort())
})
