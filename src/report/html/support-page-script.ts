/// <reference lib="dom" />

/** Search and filter. Runs in the browser, so it can use nothing from outside its own body. */
export function supportPageScript(): void {
  const search = document.querySelector("#search") as HTMLInputElement;
  const level = document.querySelector("#level") as HTMLSelectElement;
  const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

  function filter(): void {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const item of all("[data-words]")) {
      const isFound = words.every((word) => item.dataset.words?.includes(word));
      item.hidden = !isFound || (level.value !== "" && item.dataset.level !== level.value);
    }
    for (const card of all(".card")) card.hidden = !card.querySelector("[data-words]:not([hidden])");
    const isNarrowed = words.length > 0 || level.value !== "";
    for (const fold of all(".severity")) {
      fold.hidden = !fold.querySelector("[data-words]:not([hidden])");
      if (isNarrowed) fold.setAttribute("open", "");
    }
    const count = all(".command:not([hidden])").length;
    for (const note of all("#found")) note.textContent = isNarrowed ? `Commands found: ${count}` : "";
  }

  function reveal(): void {
    const item = document.getElementById(location.hash.slice(1));
    if (!item) return;
    search.value = "";
    level.value = "";
    filter();
    item.setAttribute("open", "");
    item.parentElement?.setAttribute("open", "");
    item.scrollIntoView();
  }

  search.addEventListener("input", filter);
  level.addEventListener("change", filter);
  window.addEventListener("hashchange", reveal);
  reveal();
}
