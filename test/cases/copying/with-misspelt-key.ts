// A misspelt key in an immutable update is an error.
// Stock: passes
// Modes: every
interface Line { sku: string; quantity: number }
// @ts-expect-error the quantity is never updated
export const bump = (cart: Line[]): Line[] => cart.with(0, { ...cart[0], quantiy: 2 });
