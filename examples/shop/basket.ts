export function remove(basket: string[], sku: string): void {
  basket.splice(basket.indexOf(sku));
}
