// No `infer`: inferring from a subtype of Array would read its `concat`, and so this type again.

/**
 * What a value adds to the result of `concat`: an array's elements, or any other value itself.
 * One level is removed. Strings and typed arrays stay whole, as they do at run time.
 *
 * @example
 * type Added = Flatten<number | string[] | Date[][]>;
 * //=> number | string | Date[]
 */
export type Flatten<Item> = Item extends readonly unknown[] ? Item[number] : Item;
