import type {Data, Processor} from 'unified'
import {box} from './box.js'
import {heading} from './heading.js'
import {script} from './script.js'
import type {Spelling} from './spelling.js'

export interface Options {
  /** Whether a fence `script@type` is a `<script>`. Only for authors whom you trust. Default: `false`. */
  scripts?: boolean | undefined
}

type Lists = Data &
  Record<'fromMarkdownExtensions' | 'micromarkExtensions' | 'toMarkdownExtensions', object[] | undefined>

export default function remarkExtension(this: Processor, {scripts = false}: Options = {}): undefined {
  const spellings: Spelling[] = scripts ? [box, heading, script] : [box, heading]
  const data = this.data() as Lists

  for (const {syntax = {}, fromMarkdown, toMarkdown} of spellings) {
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), syntax]
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), fromMarkdown]
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), toMarkdown]
  }
}
