// Without a seed the first accumulator is an element, so a numeric one is rejected.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const orders: { price: number }[];
// @ts-expect-error
orders.reduce((sum: number, order: { price: number }) => sum + order.price);
export {};
