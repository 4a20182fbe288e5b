import {readFile} from 'node:fs/promises'
import {createRequire} from 'node:module'
import {relative} from 'node:path'
import {readInput} from '../input.js'
import {describeError} from '../report.js'

/** The bundle's files all lie directly in `dist`. */
export async function readOwnStyles(isSite: boolean): Promise<string> {
  const paths = [
    new URL('../page.css', import.meta.url),
    ...(isSite ? [new URL('../site.css', import.meta.url)] : []),
    createRequire(import.meta.url).resolve('rehype-yamd/style.css')
  ]
  const sheets = await Promise.all(paths.map((path) => readFile(path, 'utf8')))
  return `\n${sheets.join('\n')}`
}

/** The author's stylesheets, each as the content of a `<style>`. Throws one line that names the file. */
export function readStyles(paths: string[]): Promise<string[]> {
  return Promise.all(
    paths.map(async (path) => {
      try {
        // In CSS, `\/` is a slash, and in HTML it does not end the element.
        return `\n${(await readInput(path)).text.replace(/<\/(?=style)/gi, '<\\/')}`
      } catch (error) {
        throw new Error(`Cannot read the stylesheet \`${relative('', path)}\`: ${describeError(error)}`)
      }
    })
  )
}
