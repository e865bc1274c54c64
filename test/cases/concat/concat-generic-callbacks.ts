// Hooks for a base type can be joined onto hooks for a derived type.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
type Hook<Base extends object> = <Got extends Base>(target: Got) => Got;
function inherit<Up extends object, Down extends Up>(own: Hook<Down>[], shared: Hook<Up>[]): Hook<Down>[] {
  return own.concat(shared);
}
export {};
