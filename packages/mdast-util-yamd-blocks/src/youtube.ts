const host = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/
const videoId = /^[\w-]{11}$/
const playlistId = /^[\w-]{2,}$/

/** The source of the frame for an id, or for the URL of a video or a playlist. */
export function youtubeSource(args: string): string | undefined {
  const url = toYoutubeUrl(args)
  if (!url) return
  const {hostname, pathname, searchParams, hash} = url
  const inPath = (hostname === 'youtu.be' ? /^\/([^/]*)/ : /^\/(?:embed|live|shorts|v)\/([^/]*)/).exec(pathname)
  // The player takes this word for "the playlist alone".
  const video = inPath?.[1] || searchParams.get('v') || 'videoseries'
  const list = searchParams.get('list') ?? ''
  const start = toSeconds(searchParams.get('t') ?? searchParams.get('start') ?? /^#t=(.*)/.exec(hash)?.[1] ?? '')

  const query = new URLSearchParams()
  if (playlistId.test(list)) query.set('list', list)
  if (start > 0) query.set('start', String(start))
  if (!videoId.test(video) || (video === 'videoseries' && !query.has('list'))) return
  return `https://www.youtube-nocookie.com/embed/${video}${String(query) && `?${query}`}`
}

function toYoutubeUrl(args: string): URL | undefined {
  let address = /^https?:/i.test(args) ? args : `https://${args.replace(/^\/\//, '')}`
  if (/^[\w-]{11}(?:[?#]|$)/.test(args)) address = `https://youtu.be/${args}`
  else if (/^(?:PL|UU|FL|OL)[\w-]{16,}$/.test(args)) address = `https://youtube.com/playlist?list=${args}`

  try {
    const url = new URL(address.replaceAll('&amp;', '&'))
    return url.hostname === 'youtu.be' || host.test(url.hostname) ? url : undefined
  } catch {
    return undefined
  }
}

/** Reads `90`, `90s` and `1h2m3s`. */
function toSeconds(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{1,4})h)?(?:(\d{1,6})m)?(?:(\d{1,8})(?:\.\d+)?s?)?$/.exec(time) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}
