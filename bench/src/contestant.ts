// One contestant in a process of its own. In a shared one, V8 tunes micromark for whoever comes first.

import type {Options} from 'remark-yamd'
import {mdxToTree, toHtml} from './pipelines.js'

export interface Task {
  name: string
  mdx: boolean
  sites: {options: Options; texts: string[]}[]
}

process.once('message', ({name, mdx, sites}: Task) => {
  const create = (mdx ? mdxToTree : toHtml)[name]
  const jobs = sites.flatMap(({options, texts}) => {
    const render = create?.(options)
    return texts.map((text) => () => render?.(text))
  })

  // Each further message names some of the pages, and the answer is the time that they took.
  process.on('message', ([from, to]: [number, number]) => {
    const start = performance.now()
    for (const job of jobs.slice(from, to)) job()
    process.send?.(performance.now() - start)
  })
  process.send?.(0)
})
