import {execFile} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {promisify} from 'node:util'
import {afterAll, expect, test} from 'vitest'
import {isInternal, packages, root} from '../../scripts/packages.js'

export const scratch = mkdtempSync(join(tmpdir(), 'yamd-install-'))
export const project = join(scratch, 'project')

afterAll(() => rmSync(scratch, {recursive: true, force: true}))

// A user's shell: none of the checkout's commands or script variables, and a `pnpm` that fails.
writeFileSync(join(scratch, 'pnpm'), '#!/bin/sh\nexit 127\n', {mode: 0o755})
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(NODE_PATH|GIT_|npm_(?!config_(registry|cache|.*proxy)))/.test(key)
    )
  ),
  PATH: [scratch, ...process.env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'))].join(delimiter)
}

/** Resolves to standard output, which a failure shows too. */
export async function run(command, args, cwd = project, env = userEnvironment) {
  try {
    return (await promisify(execFile)(command, args, {cwd, env})).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

export function createProject(folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"name": "project", "type": "module"}')
  return folder
}

export async function install(specifiers) {
  createProject(project)
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers])
}

export async function lint(tarball, {exports = {}}) {
  const assets = Object.keys(exports).filter((subpath) => typeof exports[subpath] === 'string')
  await run(tool('publint'), ['run', tarball, '--strict'])
  await run(tool('attw'), [tarball, '--profile', 'esm-only', '--exclude-entrypoints', './package.json', ...assets])
  expect(await run('tar', ['-xOf', tarball, 'package/LICENSE'])).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
}

/** What has to work however the packages arrived. `specifierOf` tells how a package's entry is then imported. */
export function testProject(specifierOf) {
  const entries = [...packages]
    .filter(([, manifest]) => !isInternal(manifest))
    .flatMap(([name, {exports = {}}]) =>
      Object.keys(exports)
        .filter((subpath) => subpath !== './internal' && subpath !== './package.json')
        .map((subpath) => ({specifier: specifierOf(name) + subpath.slice(1), code: Boolean(exports[subpath].types)}))
    )

  test.each(['remark-yamd', 'remark-yamd/render'])('the plugin of %s runs', async (entry) => {
    const output = await evaluate(`
      import rehypeStringify from 'rehype-stringify'
      import remarkRehype from 'remark-rehype'
      import remarkYamd from '${entry}'
      import {unified} from 'unified'

      const processor = unified().use(remarkYamd).use(remarkRehype).use(rehypeStringify)
      const file = await processor.process('---\\na: 1\\n---\\n# Hello {#top}')
      console.log(JSON.stringify([String(file).trim(), file.data.matter]))`)

    expect(JSON.parse(output)).toEqual(['<h1 id="top">Hello</h1>', {a: 1}])
  })

  test.each(entries)('$specifier loads', async ({specifier, code}) => {
    const size = code
      ? `Object.keys(await import('${specifier}')).length`
      : `fs.statSync(new URL(import.meta.resolve('${specifier}'))).size`

    expect(Number(await evaluate(`import fs from 'node:fs'; console.log(String(${size}))`))).toBeGreaterThan(0)
  })

  test.each([
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler']
  ])('the types check with module %s', async (module, moduleResolution) => {
    // Apart, so that the plugin has to bring the additions to mdast and vfile by itself.
    const sources = {
      'plugin.ts': `
        import type {Heading, RootContent} from 'mdast'
        import remarkYamd, {type AttributeList, type Matter} from 'remark-yamd'
        import {unified} from 'unified'

        const {data} = await unified().use(remarkYamd, {escape: false}).process('')
        export const matter: Matter | undefined = data.matter
        export const title: string | undefined = data.title
        export const lists = (node: Heading): AttributeList[] | undefined => node.attributeLists
        export const span: RootContent['type'] = 'span'
        // @ts-expect-error: not an option.
        unified().use(remarkYamd, {nothing: true})`,
      'render.ts': `
        import type {RootContent} from 'mdast'
        import remarkYamd from 'remark-yamd/render'
        import {unified} from 'unified'

        export const title: string | undefined = (await unified().use(remarkYamd).process('')).data.title
        export const span: RootContent['type'] = 'span'`,
      'entries.ts': entries
        .filter(({code}) => code)
        .map(({specifier}, index) => `export * as entry${index} from '${specifier}'`)
        .join('\n')
    }
    const compilerOptions = {module, moduleResolution, target: 'es2022', strict: true, skipLibCheck: false, types: []}

    for (const [name, source] of Object.entries(sources)) {
      writeFileSync(join(project, name), source)
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({compilerOptions, files: [name]}))
      expect(await run(tool('tsc'), ['--noEmit'])).toBe('')
    }
  })

  test('the command runs', async () => {
    writeFileSync(join(project, 'page.md'), '# Hello {#top}\n')

    expect(await run('npx', ['--no', '--', 'yamd', 'page.md'])).toBe('<h1 id="top">Hello</h1>\n')
    expect(await run('npx', ['--no', '--', 'yamd', '--version'])).toContain(packages.get('yamd-cli').version)
  })
}

export function evaluate(code, cwd = project) {
  return run(process.execPath, ['--input-type=module', '--eval', code], cwd)
}

function tool(name) {
  return join(root, 'node_modules', '.bin', name)
}
