/// <reference lib="dom" />

/** Opens the stage that the address names. Runs in the browser, so it can use nothing from outside its own body. */
export function runPageScript(): void {
  function reveal(): void {
    const stage = document.getElementById(location.hash.slice(1));
    if (!stage) return;
    stage.setAttribute("open", "");
    stage.parentElement?.setAttribute("open", "");
    stage.querySelector("summary")?.focus({ preventScroll: true });
    stage.scrollIntoView();
  }
  window.addEventListener("hashchange", reveal);
  reveal();
}
