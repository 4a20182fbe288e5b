import {frontmatter as fenced} from 'micromark-extension-frontmatter'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Extension, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {peekLines} from 'micromark-util-yamd-line'
import {type Form, type FrontmatterOptions, fences, Scan} from './scan.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    yamdFrontmatter: 'yamdFrontmatter'
    yamdFrontmatterValue: 'yamdFrontmatterValue'
  }
}

const keyCodes = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-'].map((key) => key.charCodeAt(0))

/**
 * Makes micromark read front matter. The ecosystem's tokenizer holds back lists and quotes until it finds the closing
 * fence, and so breaks them in a file that has none. Here it runs only once a look ahead has found that fence.
 */
export function frontmatter(options: FrontmatterOptions = {}): Extension {
  const scans = new WeakMap<ParseContext, Scan>()
  const document: Record<number, Construct> = {}
  const flow: Record<number, Construct[]> = {}

  for (const form of ['yaml', 'toml', ...(options.comment ? (['comment'] as const) : [])] as const) {
    const code = fences[form].open.charCodeAt(0)
    const [construct] = [fenced({type: 'yamdFrontmatter', fence: fences[form]}).flow?.[code]].flat()
    if (construct) add(code, form, construct.tokenize)
  }
  if (options.bare) for (const code of keyCodes) add(code, 'bare', tokenizeBare)
  return {document, flow}

  function add(code: number, form: Form, tokenize: Construct['tokenize']): undefined {
    document[code] = {tokenize: lookAhead}
    flow[code] ??= []
    flow[code].push({
      name: 'yamdFrontmatter',
      concrete: true,
      tokenize(effects, ok, nok): State {
        const scan = atFileStart(this) ? scans.get(this.parser) : undefined
        return scan?.form === form && scan.size > 0 ? tokenize.call(this, effects, ok, nok) : nok
      }
    })
  }

  function lookAhead(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    if (scans.has(this.parser) || !atFileStart(this)) return nok
    const scan = new Scan(options)
    scans.set(this.parser, scan)
    return peekLines(this, effects, (line) => scan.line(line), nok)
  }

  function tokenizeBare(this: TokenizeContext, effects: Effects, ok: State): State {
    let linesLeft = scans.get(this.parser)?.size ?? 0
    effects.enter('yamdFrontmatter')
    return lineStart

    function lineStart(code: Code): State | undefined {
      effects.enter('yamdFrontmatterValue')
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code !== codes.eof && !markdownLineEnding(code)) {
        effects.consume(code)
        return inside
      }
      effects.exit('yamdFrontmatterValue')
      if (--linesLeft === 0) {
        effects.exit('yamdFrontmatter')
        return ok(code)
      }
      effects.enter(types.lineEnding)
      effects.consume(code)
      effects.exit(types.lineEnding)
      return lineStart
    }
  }
}

function atFileStart(context: TokenizeContext): boolean {
  return context.now().offset === 0
}
