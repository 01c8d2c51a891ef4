/** Turns an address such as /theorem-6/#statement into a link that works under the site's base path. */
export function withBase(address: string, base: string = import.meta.env.BASE_URL): string {
  return base.replace(/\/$/, '') + address;
}

/** The address of the page with this id in the content collection. */
export function addressOf(slug: string): string {
  return slug === '' || slug === 'index' ? '/' : `/${slug}/`;
}

export function isAddress(link: string): boolean {
  return link.startsWith('/') && !link.startsWith('//');
}
