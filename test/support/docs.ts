import {readdirSync, readFileSync} from 'node:fs'
import {root} from '../../scripts/packages.js'
import {parse} from './pipeline.ts'

export const pages = [
  'README.md',
  ...readdirSync(`${root}docs`).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...readdirSync(`${root}packages`).map((name) => `packages/${name}/readme.md`)
]

export function blocksOf(page) {
  return parse(readFileSync(root + page, 'utf8')).children.filter((node) => node.type === 'code')
}
