/** Cuts ever shorter stretches out of `text`, for as long as it `fails`. */
export function shrink(text: string, fails: (text: string) => boolean): string {
  let characters = [...text]

  for (let size = characters.length >> 1; size > 0; size = size > 8 ? size >> 1 : size - 1) {
    for (let start = characters.length - size; start >= 0; start--) {
      const shorter = characters.toSpliced(start, size)
      if (shorter.length < characters.length && fails(shorter.join(''))) characters = shorter
    }
  }

  const result = characters.join('')
  return result === text ? text : shrink(result, fails)
}
