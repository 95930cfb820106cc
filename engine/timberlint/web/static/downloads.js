// The Download menu.
import {byId, notify, saveAs} from "./dom.js";
import {draft, projectName} from "./draft.js";
import {includedFiles} from "./includes.js";
import {downloadReport} from "./review-server.js";
import {DRAFT, request, withFiles} from "./server.js";

// JSON is written here, so that a draft can be saved while the server is away.
async function fileOf({report, convert}) {
  if (report) return downloadReport(report);
  if (!convert) return new Blob([JSON.stringify(draft.building, null, 1)]);
  return (await request(`api/convert?${convert}`, withFiles(draft.building, includedFiles()), {name: DRAFT})).blob();
}

async function download(wanted) {
  const menu = byId("downloads"), name = projectName().replace(/[^\p{L}\p{N}]+/gu, "-") + wanted.as;
  menu.open = false;
  menu.firstElementChild.focus();
  notify(`Writing ${name}…`);
  try {
    saveAs(await fileOf(wanted), name);
    const beside = wanted.as.startsWith(".") ? Object.keys(draft.includes) : [];
    notify(beside.length ? `The building includes ${beside.join(" and ")}. Keep them together: Save, under Log system on the House tab, gives a copy.` : "");
  } catch (error) {
    notify(error.message);
  }
}

export function setUpDownloads() {
  const menu = byId("downloads");
  for (const button of menu.querySelectorAll("[data-as]")) button.addEventListener("click", () => download(button.dataset));
  for (const name of ["click", "focusin"]) document.addEventListener(name, ({target}) => { menu.open &&= menu.contains(target); });
  menu.querySelector("[data-view]").addEventListener("click", () => { menu.open = false; });
  menu.addEventListener("keydown", ({key}) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.firstElementChild.focus();
  });
}
