// A loop may descend a tree through at(-1) without an annotation.
// Stock: passes
// Known limit: default, overlay
interface Branch { children: Branch[] }
export function depth(root: Branch): number {
  let levels = 0;
  let branch: Branch | undefined = root;
  while (branch) {
    const last = branch.children.at(-1);
    branch = last;
    levels++;
  }
  return levels;
}
