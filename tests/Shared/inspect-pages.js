// Runs in Browser.cs's page of frames, which holds each report twice: at a phone's width, then at a desk's.
const smallestText = 10;

function plotFaults(svg) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].map(text => ({ text, box: text.getBoundingClientRect() }));
  const faults = [];
  if (frame.width < 300 || frame.height < 60) faults.push("has no size");
  if (labels.length < 3) faults.push("has no labels");
  if (/NaN|Infinity/.test([...svg.querySelectorAll("path")].map(path => path.getAttribute("d")).join())) faults.push("draws NaN");
  labels.forEach(({ text, box }, index) => {
    const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    if (size < smallestText) faults.push(`"${text.textContent}" is too small`);
    if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
      faults.push(`"${text.textContent}" is cut off`);
    }
    for (const other of labels.slice(0, index)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (across > 1 && down > 2) faults.push(`"${text.textContent}" overlaps "${other.text.textContent}"`);
    }
  });
  return faults.map(fault => `${svg.querySelector("title")?.textContent}: ${fault}`);
}

function tableFaults(table) {
  const view = table.ownerDocument.defaultView;
  const frame = table.parentElement.getBoundingClientRect();
  const faults = [];
  for (const part of table.querySelectorAll("caption, th, td")) {
    const text = table.ownerDocument.createRange();
    text.selectNodeContents(part);
    const [ink, box] = [text.getBoundingClientRect(), part.getBoundingClientRect()];
    const heading = table.tHead?.rows[0].cells[part.cellIndex];
    if (part.textContent === "" || part.tagName === "TH" && box.width === 0) continue;
    if (ink.width === 0 || ink.right > Math.min(box.right, frame.right) + 1) faults.push(`"${part.textContent}" is cut off`);
    if (heading?.offsetWidth === 0 && heading.textContent !== "" && view.getComputedStyle(part, "::before").content === "none") {
      faults.push(`"${part.textContent}" has no heading`);
    }
  }
  return faults.slice(0, 3).map(fault => `in a table, ${fault}`);
}

function pageFaults(frame) {
  const page = frame.contentDocument;
  const ids = [...page.querySelectorAll("[id]")].map(element => element.id);
  const faults = [...page.querySelectorAll("svg")].flatMap(plotFaults);
  faults.push(...[...page.querySelectorAll("table")].flatMap(tableFaults));
  faults.push(...frame.contentWindow.performance.getEntriesByType("resource").map(entry => `requested ${entry.name}`));
  if (new Set(ids).size < ids.length) faults.push("repeats an id");
  if (page.scripts.length > 0) faults.push("has a script");
  if (!page.querySelector("link[rel=icon][href^='data:']")) faults.push("would request an icon");
  if (page.documentElement.scrollWidth > page.documentElement.clientWidth) faults.push("scrolls sideways");
  return faults.map(fault => `at ${frame.width} px, ${fault}`);
}

onload = () => {
  const frames = [...document.querySelectorAll("iframe")];
  const pages = frames.filter((_, index) => index % 2 === 0).map((phone, index) => ({
    Title: phone.contentDocument.title,
    Text: phone.contentDocument.body.innerText,
    Plots: [...phone.contentDocument.querySelectorAll("svg")]
      .map(svg => [...svg.querySelectorAll("title, text")].map(text => text.textContent).join("\n")),
    Faults: [...pageFaults(phone), ...pageFaults(frames[2 * index + 1])],
  }));
  document.body.dataset.findings = encodeURIComponent(JSON.stringify(pages));
};
