import type {Image, ImageReference} from 'mdast'
import {defaultHandlers, type Handle, type Options as ToMarkdown} from 'mdast-util-to-markdown'

export const mediaToMarkdown: ToMarkdown = {
  handlers: {image: withMarker(defaultHandlers.image), imageReference: withMarker(defaultHandlers.imageReference)},
  unsafe: [{character: '!', after: '(?:audio|video)\\[', inConstruct: 'phrasing'}]
}

function withMarker(handle: Handle): Handle {
  const write: Handle = (node: Image | ImageReference, ...rest) =>
    `!${node.media ?? ''}${handle(node, ...rest).slice(1)}`
  return Object.assign(write, {peek: () => '!'})
}
