// Opens a file or an example as a project.
import {byId, el, notify} from "./dom.js";
import {draft, replace} from "./draft.js";
import {include, isIncluded} from "./includes.js";
import {model} from "./model.js";
import {ask, withFiles} from "./server.js";

function take({building, remarks, includes, lacking}) {
  if (building.review_of) return notify("This is a review. Open its building, then choose Open review under Review.");
  replace(building, remarks, includes);
  notify([...lacking.map(name => `This building includes ${name}. Choose that file under Log system, or drop it here.`), ...remarks].join("\n"));
}

const open = (request, use = take) => ask(...request).then(use).catch(error => notify(error.message));
const openExample = name => open([`editor/examples/${name}`]);

function openFiles(files) {
  if (!files.length) return;
  if (files.every(isIncluded)) return include(files);
  const isIfc = file => /\.(ifc|ifczip|ifcxml|zip)$/i.test(file.name);
  const ifc = files.find(isIfc), other = files.find(file => !isIfc(file));
  notify(`Reading ${(ifc ?? other).name}…`);
  // A log system that is dropped on the desk is meant for that house.
  const use = opened => (draft.view === "desk" && opened.building.system ? include(files) : take(opened));
  if (files.length === 1 || !ifc) open(["editor/open", withFiles(files[0], files.slice(1)), {name: files[0].name}], use);
  else if (files.length === 2 && other) open(["editor/import", new Blob([other, ifc]), {name: ifc.name, spec_name: other.name, spec_bytes: other.size}]);
  else notify("Choose an IFC model together with its spec, and no other file.");
}

export function setUpOpening() {
  byId("examples").append(...model.examples.map(name => el("button", {"data-example": name, onclick: () => openExample(name)}, model.example_titles[name])));
  byId("try-example").addEventListener("click", () => openExample(model.examples[0]));
  byId("file").addEventListener("change", ({target}) => { openFiles([...target.files]); target.value = ""; });
  document.addEventListener("dragover", event => event.preventDefault());
  document.addEventListener("drop", event => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    openFiles([...event.dataTransfer.files]);
  });
}
