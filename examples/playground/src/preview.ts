import blockStyle from 'rehype-yamd/style.css?inline'
import pageStyle from '../../../packages/yamd-cli/page.css?inline'

// Without the base, `#id` would be resolved against the playground's own URL.
const shell = `<!doctype html><html lang="en"><base href="about:srcdoc"><title>Preview</title>
<style>${pageStyle}${blockStyle} main {padding: 1.5rem 1.25rem}</style><main></main><template></template>`

/** Show HTML in a sandboxed frame. It is changed in place, which keeps its scroll position and adds no history. */
export function createPreview(frame: HTMLIFrameElement): (html: string) => void {
  let html = ''
  let main: HTMLElement | null | undefined
  let template: HTMLTemplateElement | null | undefined

  frame.addEventListener('load', () => {
    main = frame.contentDocument?.querySelector('main')
    template = frame.contentDocument?.querySelector('template')
    main?.addEventListener('click', followLink)
    if (main) paint()
    // Something led the frame away.
    else frame.srcdoc = shell
  })
  frame.srcdoc = shell

  return (value) => {
    if (value === html) return
    html = value
    paint()
  }

  function paint(): void {
    if (!main || !template) return
    template.innerHTML = html
    for (const element of template.content.querySelectorAll('base, link, meta')) element.remove()
    for (const embed of template.content.querySelectorAll('iframe')) embed.replaceWith(describeEmbed(embed))
    main.replaceChildren(template.content)
  }
}

/** A player cannot work without scripts. */
function describeEmbed(embed: HTMLIFrameElement): HTMLElement {
  const box = Object.assign(embed.ownerDocument.createElement('p'), {className: 'hint', id: embed.id})
  const href = embed.getAttribute('src') ?? ''
  box.append('Embed: ', Object.assign(embed.ownerDocument.createElement('a'), {href, textContent: embed.title || href}))
  return box
}

/** Links within the text are left to the browser, and those to the web open in a new tab. Others do nothing. */
function followLink(event: MouseEvent): void {
  const href = (event.target as Element).closest('a, area')?.getAttribute('href')
  if (typeof href !== 'string' || href.startsWith('#')) return
  event.preventDefault()
  if (/^https?:\/\//i.test(href)) open(href, '_blank', 'noreferrer')
}
