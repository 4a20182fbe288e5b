import type {Element, Properties} from 'hast'

/** Shiki spells classes as `class`, and as a list or a string. */
export function classesOf({className, class: other}: Properties): string[] {
  return [className, other].flat().flatMap((value) => String(value || '').match(/\S+/g) ?? [])
}

export function setClasses({properties}: Element, classes: string[]): undefined {
  const unique = [...new Set(classes)]
  delete properties.className
  if ('class' in properties) properties.class = unique.join(' ')
  else if (unique.length > 0) properties.className = unique
}

/** Adds to the classes and the style that `element` has, and replaces its other attributes. */
export function addProperties(element: Element, {className, style, ...rest}: Properties): undefined {
  const {properties} = element
  if (className) setClasses(element, [...classesOf(properties), ...classesOf({className})])
  if (style !== undefined) properties.style = properties.style ? `${properties.style};${style}` : style
  if ('tabIndex' in rest) delete properties.tabindex
  Object.assign(properties, rest)
}

/** Undoes `addProperties`. */
export function removeProperties(element: Element, {className, style, ...rest}: Properties): undefined {
  const {properties} = element
  const added = new Set(classesOf({className}))
  const kept = classesOf(properties).filter((name) => !added.has(name))
  setClasses(element, kept)
  if (style !== undefined && properties.style === style) delete properties.style
  else if (style !== undefined) properties.style = String(properties.style ?? '').replace(`;${style}`, '')
  for (const key of Object.keys(rest)) delete properties[key]
}

const highlighterClass = /^(?:lang(?:uage)?-|no-?highlight$|hljs$)/
/** MkDocs and Hugo have their settings for lines in the attribute list. */
const lineSetting = /^(?:hl_lines|linenums|linenos|linenostart|anchorlinenos|lineanchors)$/i

/** Parts the attributes of a `<code>` into those for `<pre>`, and those that highlighters look for where they are. */
export function partProperties(properties: Properties): {outer: Properties; inner: Properties} {
  const {className: _, class: __, metastring, ...others} = properties
  const rest = Object.fromEntries(Object.entries(others).filter(([key]) => !lineSetting.test(key)))
  const only = (inner: boolean): Properties => {
    const className = classesOf(properties).filter((name) => highlighterClass.test(name) === inner)
    return className.length > 0 ? {className} : {}
  }
  return {outer: {...only(false), ...rest}, inner: {...only(true), ...(metastring !== undefined && {metastring})}}
}
