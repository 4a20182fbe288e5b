// The reader. Nothing in this folder or in `features` uses unified: a host says what it has.

import type {Root} from 'mdast'
import {fromYamd} from 'mdast-util-yamd'
import type {VFile} from 'vfile'
import type {Extensions, Host, Lists} from 'yamd-feature'
import {derive, type Tools} from './derive.js'
import {isYamd, yamdSyntax} from './dialect.js'
import {withinLimits} from './limits.js'
import {longTextExtensions} from './long-text.js'
import {type ReadMarkdown, readWithMicromark} from './markdown.js'
import {nestingCheck, nestingExtensions} from './nesting.js'
import type {Settings} from './settings.js'
import {unclosedHtmlExtensions} from './unclosed-html.js'

export interface Reader {
  /** Our extensions, for this reader alone. */
  ours: Extensions[]
  /** Adds our extensions to those of others. */
  extend(others: Lists): Lists
  /** Reads a file within the limits, as YAMD or as markdown. A host with a parser of its own gives `asMarkdown`. */
  read(text: string, file?: VFile, asMarkdown?: (text: string) => Root): Root
  /** Reads markdown and no more. `lists` are for a host that has more extensions than it has told of. */
  readMarkdown(text: string, lists?: Lists): Root
  /** Works out what HTML and templates need, and reports. It is asynchronous only if a schema is. */
  derive(tree: Root, file: VFile, tools: Tools): Promise<undefined> | undefined
}

export function createReader(settings: Settings, host: Host = {}, parse: ReadMarkdown = readWithMicromark): Reader {
  const nestingLimit = settings.limits.nesting
  const check = nestingCheck(nestingLimit)
  const later = [...settings.features]
    .flatMap(([feature, options]) => (options ? (feature.extensions?.(options, host) ?? []) : []))
    .concat(nestingExtensions(nestingLimit), unclosedHtmlExtensions(), longTextExtensions())
    .map((own) => ({...own, syntax: {...own.syntax}, fromMarkdown: {...own.fromMarkdown}}))
  const ours = [check, ...later]
  const told = [host.gfm, host.math, host.directives, host.mdx].flatMap((lists) => lists ?? [])
  const allLists = extend({
    syntax: told.flatMap(({syntax}) => syntax),
    fromMarkdown: told.flatMap(({fromMarkdown}) => fromMarkdown)
  })
  const yamdOptions = {...yamdSyntax(settings), maxDepth: nestingLimit}

  return {
    ours,
    extend,
    read: (text, file, asMarkdown = readMarkdown) =>
      withinLimits(text, settings.limits, () =>
        isYamd(file, settings) ? fromYamd(text, yamdOptions) : asMarkdown(text)
      ),
    readMarkdown,
    derive: (tree, file, tools) => derive(tree, file, settings, {host, ...tools})
  }

  /** Ours come last, so that micromark tries them before MDX's and GFM's. */
  function extend(others: Lists): Lists {
    return {
      syntax: [...others.syntax, ...later.map(({syntax}) => syntax)],
      fromMarkdown: [check.fromMarkdown, ...others.fromMarkdown, ...later.map(({fromMarkdown}) => fromMarkdown)]
    }
  }

  function readMarkdown(text: string, lists: Lists = allLists): Root {
    return parse(text, {...lists, ours, host, nestingLimit})
  }
}
