// Sends the draft to the server together with its review.
import {draft} from "./draft.js";
import {includedFiles} from "./includes.js";
import {DRAFT, request, withFiles} from "./server.js";

export function withReview(route, extra = {}, files = includedFiles()) {
  const body = {building: draft.building, remarks: draft.remarks, review: draft.review, ...extra};
  return request(route, withFiles(body, files), {name: DRAFT, units: draft.units});
}

export const downloadReport = async format => (await withReview(`editor/review/report?format=${format}`)).blob();
export const downloadLetter = async format => (await withReview(`editor/review/letter?format=${format}`)).blob();

let last = Promise.resolve();

// Each job starts from the review that the one before it left, so they run in turn.
export function inTurn(job) {
  const done = last.then(job);
  last = done.catch(() => {});
  return done;
}
