import type {Features} from 'satteri'
import type {Host, Lists} from 'yamd-feature'

/** The syntax that Sätteri reads with `features`, as micromark's extensions. Each is loaded only if it is on. */
export async function neighboursOf(features: Features, isMdx: boolean): Promise<Host> {
  return {
    gfm: features.gfm ? await loadGfm(features) : undefined,
    math: features.math ? await loadMath(features) : undefined,
    directives: features.directive ? await loadDirectives() : undefined,
    mdx: isMdx ? await loadMdx() : undefined,
    jsx: isMdx
  }
}

async function loadGfm({subscript}: Features): Promise<Lists> {
  const [{gfm}, {gfmFromMarkdown}] = await Promise.all([import('micromark-extension-gfm'), import('mdast-util-gfm')])
  return {syntax: [gfm({singleTilde: !subscript})], fromMarkdown: gfmFromMarkdown()}
}

async function loadMath(features: Features): Promise<Lists> {
  const [{math}, {mathFromMarkdown}] = await Promise.all([
    import('micromark-extension-math'),
    import('mdast-util-math')
  ])
  return {syntax: [math(typeof features.math === 'object' ? features.math : {})], fromMarkdown: [mathFromMarkdown()]}
}

async function loadDirectives(): Promise<Lists> {
  const [{directive}, {directiveFromMarkdown}] = await Promise.all([
    import('micromark-extension-directive'),
    import('mdast-util-directive')
  ])
  return {syntax: [directive()], fromMarkdown: [directiveFromMarkdown()]}
}

async function loadMdx(): Promise<Lists> {
  const [{mdxjs}, {mdxFromMarkdown}] = await Promise.all([
    import('micromark-extension-mdxjs'),
    import('mdast-util-mdx')
  ])
  return {syntax: [mdxjs()], fromMarkdown: mdxFromMarkdown()}
}
