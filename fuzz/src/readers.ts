// remark-yamd-native has to give what remark-yamd gives.

import {isDeepStrictEqual} from 'node:util'
import {remarkDefinitionList} from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkWikiLink from 'remark-wiki-link'
import remarkYamd, {type Options} from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'

export const neighbours: Record<string, PluggableList> = {
  alone: [],
  GFM: [remarkGfm],
  math: [remarkGfm, remarkMath],
  directives: [remarkDirective],
  MDX: [remarkGfm, remarkMdx],
  'unknown plugins': [remarkGfm, remarkWikiLink, remarkDefinitionList]
}

/** Gives a function that names the first place where the two readers differ on a text. */
export function compareReaders(plugins: PluggableList, options: Options): (text: string) => string | undefined {
  const expected = createReader([...plugins, [remarkYamd, options]])
  const actual = createReader([...plugins, [remarkYamdNative, options]])
  return (text) => differenceOf(expected(text), actual(text), '')
}

function createReader(plugins: PluggableList): (text: string) => object {
  const processor = unified().use(plugins).freeze()
  return (text) => {
    const file = new VFile(text)
    try {
      const tree = processor.runSync(processor.parse(file), file)
      return {tree, data: file.data, messages: file.messages.map((message) => ({...message}))}
    } catch (error) {
      return {error: String(error)}
    }
  }
}

function differenceOf(expected: unknown, actual: unknown, path: string): string | undefined {
  if (isDeepStrictEqual(expected, actual)) return
  if (isObject(expected) && isObject(actual) && expected.type === actual.type) {
    const here = typeof expected.type === 'string' ? `${path}(${expected.type})` : path
    for (const key of Object.keys({...expected, ...actual})) {
      const difference = differenceOf(expected[key], actual[key], `${here}.${key}`)
      if (difference) return difference
    }
  }
  return `${path} is ${show(actual)}, not ${show(expected)}`
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

function show(value: unknown): string {
  return String(JSON.stringify(value)).slice(0, 200)
}
