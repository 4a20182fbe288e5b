// What is released is kept forever, so an entry point or an export is added here by hand, on purpose.

import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {isInternal, packages, root} from '../scripts/packages.js'

/** The runtime exports of each entry point. An asset has the path of its file. */
const pinned = {
  'astro-yamd': {'.': ['default']},
  'mdast-util-yamd': {'.': ['fromYamd', 'toYamd']},
  'mdast-util-yamd-attributes': {
    '.': ['applyAttributes', 'attributesFromMarkdown', 'attributesToMarkdown', 'parseAttributes']
  },
  'mdast-util-yamd-blocks': {'.': ['blocksFromMarkdown', 'blocksToMarkdown', 'renderBlocks']},
  'mdast-util-yamd-escape': {'.': ['strictEscapeFromMarkdown', 'strictEscapeToMarkdown']},
  'mdast-util-yamd-frontmatter': {
    '.': ['frontmatter', 'frontmatterFromMarkdown', 'frontmatterToMarkdown', 'parseFrontmatter', 'readFrontmatter']
  },
  'mdast-util-yamd-headings': {'.': ['isPlaceholder', 'resolveHeadings', 'tocFromMarkdown', 'tocToMarkdown']},
  'mdast-util-yamd-shared': {
    '.': 'addClasses appendLine appendMerging boolean callable checkOptions classesOf feature integer is isRecord oneOf propertiesOf reportOnTree shift string strings takeMessages touch trimEnd unsafeSchemeOf walk'.split(
      ' '
    )
  },
  'micromark-extension-yamd-attributes': {'.': ['attributes']},
  'micromark-extension-yamd-blocks': {'.': ['blocks']},
  'micromark-extension-yamd-escape': {'.': ['strictEscape']},
  'micromark-util-yamd-line': {
    '.': 'blankBefore bypass consume consumeLineEnding directionMarks exitBeforeLazyText isSpace peekLine peekLines skipSpace spaceBefore spaces wideSpaceCodes'.split(
      ' '
    )
  },
  'prettier-plugin-yamd': {'.': ['default']},
  'rehype-yamd': {
    '.': ['default', 'sanitizeSchema', 'strictSanitizeSchema', 'transformerYamd'],
    './grammars': ['default'],
    './style.css': './style.css'
  },
  'remark-preset-lint-yamd': {'.': ['default', 'strict', 'strictWith']},
  'remark-yamd': {'.': ['default', 'parseAttributes', 'parseFrontmatter'], './render': ['default']},
  'remark-yamd-native': {'.': ['default']},
  'yamd-cli': {},
  'yamd-core': {'.': ['deserialize', 'parse', 'serialize', 'toYamd']},
  'yamd-format': {'.': ['format']}
}
const released = [...packages].filter(([, manifest]) => !isInternal(manifest))

test('every package is listed', () => {
  expect(released.map(([name]) => name)).toEqual(Object.keys(pinned))
})

test.each(released)('%s exports what is listed', async (name, manifest) => {
  const found = {}

  for (const [entry, target] of Object.entries(manifest.exports ?? {})) {
    if (entry === './internal') continue
    if (typeof target === 'string') found[entry] = target
    else
      found[entry] = Object.keys(await import(pathToFileURL(join(root, 'packages', name, target.default)).href)).sort()
  }

  expect(found).toEqual(pinned[name])
})

test('the only command is `yamd`', () => {
  expect([...packages.values()].flatMap(({bin = {}}) => Object.keys(bin))).toEqual(['yamd'])
})
