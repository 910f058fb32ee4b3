/// <reference lib="dom" />

/** What the page holds for its script. A cell of `rows` is an index into `results`, which keeps a large class small. */
export interface HeatMapData {
  columns: { name: string; anchor: string; startsGroup: boolean }[];
  rows: number[][];
  results: [status: string, message: string][];
}

/**
 * Runs in the browser, so it can use nothing from outside its own body.
 * A row gets its cells when it comes into view, so that a large class opens at once.
 */
export function heatMapScript(): void {
  const byId = (id: string) => document.getElementById(id) as HTMLElement;
  const { columns, rows, results }: HeatMapData = JSON.parse(byId("data").textContent);
  const list = byId("students");
  const find = byId("find") as HTMLInputElement;
  const order = byId("order") as HTMLSelectElement;

  const allRows = () => [...list.children] as HTMLElement[];
  const shownRows = () => allRows().filter((row) => !row.hidden);
  const rowOf = (element: Element) => element.closest("[role=row]") as HTMLElement;
  const nameOf = (row: Element) => row.querySelector(".name > *")?.lastChild?.textContent ?? "";
  const stopsOf = (row: Element) => [...row.querySelectorAll<HTMLElement>("[tabindex]")];
  const everyone = allRows();

  function fill(row: HTMLElement): void {
    const page = row.querySelector(".name a")?.getAttribute("href");
    if (!page || row.querySelector(".cell")) return;
    for (const [index, { name, anchor, startsGroup }] of columns.entries()) {
      const [status, message] = results[rows[Number(row.dataset.index)]?.[index] ?? -1] ?? ["skipped", ""];
      const cell = row.appendChild(document.createElement("div"));
      cell.setAttribute("role", "gridcell");
      cell.className = startsGroup ? "cell start" : "cell";
      const link = cell.appendChild(document.createElement("a"));
      link.className = `is-${status}`;
      link.href = `${page}#${anchor}`;
      link.tabIndex = -1;
      link.setAttribute("aria-label", `${name} ${status}${message && `: ${message}`}`);
    }
  }

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) fill(target as HTMLElement);
    },
    { rootMargin: "300px", root: byId("map") },
  );
  for (const row of everyone) observer.observe(row);

  // The whole map is one stop for the Tab key.
  let tabStop: HTMLElement | undefined;
  function setTabStop(element: HTMLElement | undefined): void {
    if (tabStop) tabStop.tabIndex = -1;
    tabStop = element;
    if (tabStop) tabStop.tabIndex = 0;
  }

  function describe({ target }: Event): void {
    if (!(target instanceof Element) || !target.matches(".cell a")) return;
    const name = document.createElement("b");
    name.textContent = nameOf(rowOf(target));
    byId("detail").replaceChildren(name, " · ", target.getAttribute("aria-label") ?? "");
  }

  const pastTheEnd = 1e6;
  const moves: Record<string, [down: number, right: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-20, 0],
    PageDown: [20, 0],
    Home: [0, -pastTheEnd],
    End: [0, pastTheEnd],
  };
  const nearest = (items: HTMLElement[], index: number) =>
    items[Math.max(0, Math.min(items.length - 1, index))] as HTMLElement;

  // Remembered apart from the focus, so that passing a row without cells does not lose the column.
  let column = 0;
  function moveFocus(event: KeyboardEvent): void {
    const move = moves[event.key];
    if (!move || event.altKey) return;
    event.preventDefault();
    const [down = 0, right = 0] = event.ctrlKey ? [...move].reverse() : move;
    const focused = event.target as HTMLElement;
    const stops = stopsOf(rowOf(focused));
    const shown = shownRows();
    const to = nearest(shown, shown.indexOf(rowOf(focused)) + down);
    if (stops.length > 1) column = stops.indexOf(focused) + right;
    fill(to);
    nearest(stopsOf(to), column).focus();
  }

  const folded = (text = "") => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  function filter(): void {
    const words = folded(find.value).split(" ");
    for (const row of everyone) row.hidden = !words.every((word) => folded(row.dataset.words).includes(word));
    const shown = shownRows();
    byId("shown").textContent = `${shown.length} of ${everyone.length}`;
    setTabStop(shown[0] && stopsOf(shown[0])[0]);
  }

  const collator = new Intl.Collator(undefined, { numeric: true });
  const orders: Record<string, (a: HTMLElement, b: HTMLElement) => number> = {
    best: (a, b) => Number(b.dataset.score) - Number(a.dataset.score),
    worst: (a, b) => Number(a.dataset.score) - Number(b.dataset.score),
    name: (a, b) => collator.compare(nameOf(a), nameOf(b)),
  };
  function sort(): void {
    list.append(...[...everyone].sort(orders[order.value]));
    byId("map").scrollTop = 0;
    filter();
  }

  list.addEventListener("mouseover", describe);
  list.addEventListener("focusin", describe);
  list.addEventListener("focusin", ({ target }) => setTabStop(target as HTMLElement));
  list.addEventListener("keydown", moveFocus);
  find.addEventListener("input", filter);
  order.addEventListener("change", sort);
  // On the way back from a transcript, the browser restores both controls without an event.
  window.addEventListener("pageshow", ({ persisted }) => {
    if (persisted) return;
    if (order.value === "best") filter();
    else sort();
  });
}
