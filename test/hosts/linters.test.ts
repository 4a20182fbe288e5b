// Runs markdownlint and ESLint with the configs and the tables of `docs/linters.md`.

import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, delimiter, join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {root} from '../../scripts/packages.js'
import {blocksOf} from '../support/docs.ts'
import {html} from '../support/pipeline.ts'

type Files = Record<string, string>

interface Linter {
  /** The heading of its column in the manual's tables. */
  name: string
  config: string
  /** A config with the tool's default or recommended rules. */
  defaults: string
  /** The rules that a config names. */
  rulesOf(config: string): string[]
  turnOff(config: string, rules: string[]): string
  /** The rules that fire on each page. */
  lint(config: string, pages: string[]): string[][]
}

const modules = join(root, 'examples/linters/node_modules')
const manual = readFileSync(join(root, 'docs/linters.md'), 'utf8')
const page = readFileSync(join(root, 'examples/linters/page.md'), 'utf8')

const sorted = (names: string[]): string[] => [...new Set(names)].sort()
const matchesOf = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1])
const codesOf = (cell: string): string[] => matchesOf(cell, /`([^`]+)`/g)
const filesOf = (pages: string[]): Files => Object.fromEntries(pages.map((text, index) => [`${index}.md`, text]))

function configOf(file: string): string {
  return blocksOf('docs/linters.md').find((block) => block.meta === `title="${file}"`).value
}

/** The rows of the table under a heading of the manual, by the headings of its columns. */
function rowsOf(heading: string): Record<string, string>[] {
  const section = manual.split('\n## ').find((text) => text.startsWith(heading)) ?? ''
  const [head, , ...rows] = matchesOf(section, /^\|(.*)\|$/gm).map((row) => row.split('|').map((cell) => cell.trim()))
  return rows.map((row) => Object.fromEntries(head.map((name, index) => [name, row[index]])))
}

/** Runs a command in a new project that has the linters and `files`, and gives what it prints. */
function run(command: string, files: Files): string {
  const cwd = mkdtempSync(join(tmpdir(), 'yamd-linters-'))
  onTestFinished(() => rmSync(cwd, {recursive: true}))
  symlinkSync(modules, join(cwd, 'node_modules'), 'junction')
  for (const [path, content] of Object.entries(files)) writeFileSync(join(cwd, path), content)
  const env = {...process.env, NO_COLOR: '1', PATH: join(modules, '.bin') + delimiter + process.env.PATH}
  const {status, stdout, stderr} = spawnSync(command, {cwd, env, shell: true, encoding: 'utf8'})
  // Each tool exits with 1 for a fault in a page, and with more for one of its own.
  if (status !== 0 && status !== 1) throw new Error(stdout + stderr)
  return stdout + stderr
}

const markdownlint: Linter = {
  name: 'markdownlint',
  config: configOf('.markdownlint.json'),
  defaults: '{}',
  rulesOf: (config) => Object.keys(JSON.parse(config)),
  turnOff: (config, rules) =>
    JSON.stringify({...JSON.parse(config), ...Object.fromEntries(rules.map((rule) => [rule, false]))}),
  lint(config, pages) {
    const printed = run('markdownlint-cli2 "*.md"', {...filesOf(pages), '.markdownlint.json': config})
    expect(printed).toContain(`Linting: ${pages.length} file`)
    return pages.map((_, index) => sorted(matchesOf(printed, new RegExp(`^${index}\\.md:.*? (MD\\d+)/`, 'gm'))))
  }
}

const eslint: Linter = {
  name: 'ESLint',
  config: configOf('eslint.config.mjs'),
  defaults: "import markdown from '@eslint/markdown'\nexport default markdown.configs.recommended",
  rulesOf: (config) => matchesOf(config, /'markdown\/([\w-]+)':/g),
  turnOff: (config, rules) =>
    config.replace('rules: {', `$&${rules.map((rule) => `'markdown/${rule}': 'off',`).join('')}`),
  lint(config, pages) {
    const printed = run('eslint --format json "*.md"', {...filesOf(pages), 'eslint.config.mjs': config})
    const results: {filePath: string; messages: {ruleId: string}[]}[] = JSON.parse(printed)
    expect(results).toHaveLength(pages.length)
    return results
      .sort((a, b) => Number.parseInt(basename(a.filePath), 10) - Number.parseInt(basename(b.filePath), 10))
      .map(({messages}) => sorted(messages.map(({ruleId}) => ruleId.replace('markdown/', ''))))
  }
}

/** A page for each row of the table of flavors. */
const flavorPages = [
  '# A\n\n```sh\nls\n```\n\n!!! note "B"\n\n    See [the guide].\n\n=== "C"\n\n    Text.\n\n[the guide]: /guide\n',
  '# A\n\n[](){#anchor}\n',
  '# A\n\n<div markdown="1">\nSee [the guide].\n</div>\n\n[the guide]: /guide\n',
  '# A\n\n```sh\nls\n```\n\nTerm\n\n:   One paragraph.\n\n    Another.\n',
  '# A {/* #a */}\n\n<Tabs />\n',
  '# A {/*a*/}\n\nSome _emphasis_.\n',
  '# A\n\n#tag\n\n> [!faq]- Why?\n> See [[Daily notes|the notes]].\n'
]

/** For each row of the table of rare spellings, a page that holds a spelling. */
const spellingPages: ((spelling: string) => string)[] = [
  (spelling) => `# A ${spelling}\n\nSome **strong** text.\n`,
  (spelling) => `# A\n\nA [guide](/b)${spelling}.\n`,
  (spelling) => `# A\n\nSome _emphasis_, and ${spelling}.\n`,
  (spelling) => `# A\n\n${spelling}\n`,
  (spelling) => `${spelling}\na: b\n---\n\n# A\n`,
  (spelling) => `---\na: b\n${spelling}\n\n# A\n`
]

describe.each([markdownlint, eslint])('$name', ({name, config, defaults, rulesOf, turnOff, lint}) => {
  test('with the config, the sample has no error', () => {
    expect(lint(config, [page, page.replaceAll('\n', '\r\n')])).toEqual([[], []])
  })

  test('without it, exactly the rules that it names fire', () => {
    expect(lint(defaults, [page])).toEqual([sorted(rulesOf(config))])
  })

  test('the table explains exactly those rules', () => {
    const explained = rowsOf('What the rules misread').flatMap((row) => codesOf(row[name]))
    expect(sorted(explained)).toEqual(sorted(rulesOf(config)))
  })

  test('real faults are still reported', () => {
    const faults = ['#### Too deep', '# A second title', '![](a.png)'].map((fault) => `${page}\n## End\n\n${fault}\n`)
    expect(lint(config, faults)).toEqual(
      name === 'ESLint'
        ? [['heading-increment'], ['no-multiple-h1'], ['require-alt-text']]
        : [['MD001'], ['MD025'], ['MD045']]
    )
  })

  test('each flavor needs exactly the rules of its row turned off', () => {
    const rules = rowsOf('What only some flavors need').map((row) => sorted(codesOf(row[name])))
    expect(lint(config, flavorPages)).toEqual(rules)
    expect(lint(turnOff(config, sorted(rules.flat())), flavorPages).flat()).toEqual([])
  })

  test('each rare spelling fires the rules of its row, and its replacement none', () => {
    const rows = rowsOf('Rare spellings')
    const pagesOf = (column: string): string[] =>
      rows.map((row, index) => spellingPages[index](codesOf(row[column])[0]))
    expect(lint(config, pagesOf('Not'))).toEqual(rows.map((row) => codesOf(row[name])))
    expect(lint(config, pagesOf('Write')).flat()).toEqual([])
    expect(pagesOf('Write').map((text) => html(text))).toEqual(pagesOf('Not').map((text) => html(text)))
  })
})

describe('ESLint’s language', () => {
  test.each(['frontmatter:', 'frontmatterTitle:'])('the line with `%s` is needed beside the other', (key) => {
    const lines = eslint.config.split('\n').filter((line) => !line.includes(key))
    expect(eslint.lint(lines.join('\n'), [page])).toEqual([['no-multiple-h1']])
  })

  test('TOML front matter needs its own setting', () => {
    const pages = ['+++\n# A comment\ntitle = "A"\n+++\n\n# A\n']
    expect(eslint.lint(eslint.config, pages)).toEqual([['no-multiple-h1']])
    expect(eslint.lint(eslint.config.replace("'yaml'", "'toml'"), pages)).toEqual([[]])
  })

  test('with GFM, an escaped URL needs three more rules turned off', () => {
    const pages = [`${page}\nNot a link: https\\://example.com\n`]
    const gfm = eslint.config.replace('languageOptions', "language: 'markdown/gfm', $&")
    const rules = ['no-invalid-label-refs', 'no-reference-like-urls', 'no-space-in-emphasis']
    expect(eslint.lint(eslint.config, pages)).toEqual([[]])
    for (const rule of rules) {
      const others = rules.filter((other) => other !== rule)
      expect(() => eslint.lint(eslint.turnOff(gfm, others), pages)).toThrow('Oops!')
    }
    expect(eslint.lint(eslint.turnOff(gfm, rules), pages)).toEqual([[]])
  })
})

describe('yamd check', () => {
  function check(text: string): string[] {
    // The folder of the sample's images is not in the project.
    const files = {'page.md': text.replaceAll('../images', '/images')}
    const printed = run(`node "${join(root, 'packages/yamd-cli/bin.js')}" check --json page.md`, files)
    return JSON.parse(printed).map(({ruleId}: {ruleId: string}) => ruleId)
  }

  test('finds no fault in the sample', () => {
    expect(check(page)).toEqual([])
  })

  test('reports what the table says that it does', () => {
    const faulty = page.replace('(#setup)', '(#nowhere)').replace('| Tea | 2 |', '| Tea | 2 | 3 |')
    expect(check(faulty)).toEqual(rowsOf('What the rules misread').flatMap((row) => codesOf(row['In its place'])))
  })
})
