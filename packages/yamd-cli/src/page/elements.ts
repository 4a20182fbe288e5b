import type {Element, ElementContent, Properties} from 'hast'

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return {type: 'element', tagName, properties, children}
}

export function textElement(tagName: string, value: string, properties: Properties = {}): Element {
  return element(tagName, properties, [{type: 'text', value}])
}

/** An element with each child on a line of its own. */
export function block(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return element(tagName, properties, [lineEnd(), ...children.flatMap((child) => [child, lineEnd()])])
}

export function lineEnd(): ElementContent {
  return {type: 'text', value: '\n'}
}
