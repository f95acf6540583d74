// Firefox gives each file on disk a storage of its own, so there the units and colours travel in the address.

export const VIEW_KEY = "view";

export const viewMustTravel = () => location.protocol === "file:" && navigator.userAgent.includes("Firefox");

export const currentView = () => `${document.documentElement.dataset.units}.${document.body.dataset.mdColorScheme}`;

/**
 * The address of another page of this site, with the view in it if need be. Any other address is left as it is.
 * @param {string} href
 */
export function withView(href) {
  const address = new URL(href, location.href);
  const isHere = address.pathname === location.pathname && address.search === location.search;
  if (!viewMustTravel() || address.protocol !== "file:" || !address.pathname.endsWith(".html") || isHere) return href;
  address.searchParams.set(VIEW_KEY, currentView());
  return address.href;
}
