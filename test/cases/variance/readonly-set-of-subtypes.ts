// A function that only reads a set takes a set of subtypes.
// Stock: passes
// Modes: default, overlay, strict, default+invariant-collections
interface Entity { id: string }
interface User extends Entity { name: string }
const ids = (entities: ReadonlySet<Entity>) => [...entities].map((entity) => entity.id);
export const userIds = (users: Set<User>) => ids(users);
