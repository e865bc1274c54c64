// A loop may choose its next step by Set.has without an annotation.
// Stock: passes
// Known limit: default, overlay
interface Folder { name: string; parent?: Folder }
export function climb(start: Folder, roots: Set<string>): void {
  let folder: Folder | undefined = start;
  while (folder) {
    const isRoot = roots.has(folder.name);
    folder = isRoot ? undefined : folder.parent;
  }
}
