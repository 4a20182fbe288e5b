import type {PhrasingContent, Root} from 'mdast'
import type {AttributeList} from 'remark-yamd'
import {visit} from 'unist-util-visit'

const images: AttributeList = {
  source: '{.images}',
  items: [{kind: 'class', key: 'class', value: 'images'}],
  place: 'end'
}

/** Markdown has galleries only with an option, but the stylesheet draws `::: {.images}` as one. */
export function galleriesToDivisions(tree: Root): undefined {
  visit(tree, 'gallery', (gallery) => {
    const lines = gallery.children.flatMap((image): PhrasingContent[] => [{type: 'text', value: '\n'}, image]).slice(1)
    const attributeLists = [images, ...(gallery.attributeLists ?? [])]
    Object.assign(gallery, {
      type: 'division',
      attributeLists,
      spelling: {open: '::: '},
      children: [{type: 'paragraph', children: lines}]
    })
  })
}
