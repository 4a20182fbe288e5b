import type {Nodes} from 'mdast'

/** Whether no empty line is between the two. */
export function touch(upper: Nodes | undefined, lower: Nodes | undefined): boolean {
  // In a block quote, a list can run on over the empty lines after its last item.
  const last = upper?.type === 'list' ? upper.children.at(-1) : upper
  return (last?.position?.end.line ?? Number.NaN) + 1 >= (lower?.position?.start.line ?? Number.NaN)
}
