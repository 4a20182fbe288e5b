/** Make a list of tabs work by pointer and by keyboard, and select the first. */
export function setUpTabs(list: HTMLElement, onSelect: () => void): void {
  const tabs = [...list.querySelectorAll('button')]

  for (const [index, tab] of tabs.entries()) {
    const targets: Record<string, number> = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1}

    // So that the keyboard can scroll it. A frame takes the focus by itself.
    if (!panelOf(tab).querySelector('iframe')) panelOf(tab).tabIndex = 0
    tab.addEventListener('click', () => select(tab))
    tab.addEventListener('keydown', (event) => {
      const target = targets[event.key]
      if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      select(tabs.at(target % tabs.length))
      tabs.at(target % tabs.length)?.focus()
    })
  }

  select(tabs[0])

  function select(selected: HTMLElement | undefined): void {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', String(tab === selected))
      tab.tabIndex = tab === selected ? 0 : -1
      panelOf(tab).toggleAttribute('hidden', tab !== selected)
    }
    onSelect()
  }
}

function panelOf(tab: HTMLElement): HTMLElement {
  return document.getElementById(tab.getAttribute('aria-controls') ?? '') as HTMLElement
}
