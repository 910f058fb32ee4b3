/** Runs in the browser. A row gets its cells when it comes into view, so that a large class opens at once. */
export const heatMapScript = String.raw`
const byId = (id) => document.getElementById(id);
const { columns, rows, results } = JSON.parse(byId("data").textContent);
const list = byId("students");
const everyone = [...list.children];
const nameOf = (row) => row.querySelector(".name > *").lastChild?.textContent ?? "";
const stopsOf = (row) => [...row.querySelectorAll("[tabindex]")];
const shownRows = () => [...list.children].filter((row) => !row.hidden);

function cellFor(page, { name, anchor, startsGroup }, [status, message]) {
  const cell = document.createElement("div");
  cell.setAttribute("role", "gridcell");
  cell.className = startsGroup ? "cell start" : "cell";
  const link = cell.appendChild(document.createElement("a"));
  link.className = "is-" + status;
  link.href = page + "#" + anchor;
  link.tabIndex = -1;
  link.setAttribute("aria-label", name + " " + status + (message && ": " + message));
  return cell;
}

function fill(row) {
  const page = row.querySelector(".name a")?.getAttribute("href");
  if (!page || row.querySelector(".cell")) return;
  row.append(...rows[row.dataset.index].map((result, index) => cellFor(page, columns[index], results[result])));
}

const observer = new IntersectionObserver(
  (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && fill(target)),
  { rootMargin: "300px", root: byId("map") },
);
for (const row of everyone) observer.observe(row);

// The map is one stop for the Tab key.
let tabStop;
function setTabStop(element) {
  if (tabStop) tabStop.tabIndex = -1;
  tabStop = element;
  if (tabStop) tabStop.tabIndex = 0;
}

function describe({ target }) {
  if (!target.matches(".cell a")) return;
  const name = document.createElement("b");
  name.textContent = nameOf(target.closest("[role=row]"));
  byId("detail").replaceChildren(name, " · ", target.getAttribute("aria-label"));
}
list.addEventListener("mouseover", describe);
list.addEventListener("focusin", describe);
list.addEventListener("focusin", ({ target }) => setTabStop(target));

const far = 1e6;
const moves = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-20, 0], PageDown: [20, 0], Home: [0, -far], End: [0, far],
};
const nearest = (items, index) => items[Math.max(0, Math.min(items.length - 1, index))];

// Kept apart from the focus, so that passing a row without cells does not lose the column.
let column = 0;
list.addEventListener("keydown", (event) => {
  if (!moves[event.key] || event.altKey) return;
  event.preventDefault();
  const [down, right] = event.ctrlKey ? [...moves[event.key]].reverse() : moves[event.key];
  const from = event.target.closest("[role=row]");
  const shown = shownRows();
  const to = nearest(shown, shown.indexOf(from) + down);
  if (stopsOf(from).length > 1) column = stopsOf(from).indexOf(event.target) + right;
  fill(to);
  nearest(stopsOf(to), column).focus();
});

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
function filter() {
  const words = folded(byId("find").value).split(" ");
  for (const row of everyone) row.hidden = !words.every((word) => folded(row.dataset.words).includes(word));
  const shown = shownRows();
  byId("shown").value = shown.length + " of " + everyone.length;
  setTabStop(shown[0] && stopsOf(shown[0])[0]);
}

const collator = new Intl.Collator(undefined, { numeric: true });
const orders = {
  best: (a, b) => b.dataset.score - a.dataset.score,
  worst: (a, b) => a.dataset.score - b.dataset.score,
  name: (a, b) => collator.compare(nameOf(a), nameOf(b)),
};
function sort() {
  list.append(...[...everyone].sort(orders[byId("order").value]));
  byId("map").scrollTop = 0;
  filter();
}

byId("find").addEventListener("input", filter);
byId("order").addEventListener("change", sort);
// Coming back from a transcript, the browser restores both controls without an event.
addEventListener("pageshow", ({ persisted }) => persisted || (byId("order").value === "best" ? filter() : sort()));
`;
