// Shows the searches that the library recorded. It holds no geometry and no search, and sets text only as text.
//
// The hidden element `searches` has a child for each locator, which has a list for each point, which has an item for
// each step. A step names shapes by their numbers, and the map defines each shape once.
'use strict';

/**
 * One step of a search, from the data attributes of its item.
 * @typedef {object} Step
 * @property {string} tests How many tests have been made.
 * @property {string} separator What the point was tested against.
 * @property {string} outcome On which side of that it is.
 * @property {string} remains Where it may still be.
 * @property {string} tested The shapes of the separator.
 * @property {string} out The shapes that this step rules out.
 * @property {string} region The shapes of what remains.
 */

/**
 * The element with this id, which must be of this class.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new TypeError(`The page has no ${kind.name} called ${id}.`);
  return element;
}

const map = byId('map', SVGSVGElement);
const locatorList = byId('locator', HTMLSelectElement), queryList = byId('query', HTMLSelectElement);
const indexBox = byId('index', HTMLInputElement);
const locators = [...byId('searches', HTMLElement).querySelectorAll('div')];
const queries = [...byId('queries', SVGElement).querySelectorAll('path')];
const structures = [...map.querySelectorAll('g')].filter(layer => layer.classList.contains('structure'));
let position = 0;

/** @param {string} id */
const button = id => byId(id, HTMLButtonElement);

/**
 * @param {string} id
 * @param {string} text
 */
function say(id, text) {
  byId(id, HTMLElement).textContent = text;
}

// Stepping

/**
 * A locator's steps for the chosen point.
 * @param {HTMLElement} locator
 */
function stepsOf(locator) {
  const items = locator.children[queryList.selectedIndex].querySelectorAll('li');
  return [...items].map(item => /** @type {Step} */ (item.dataset));
}

/** @param {Step[]} steps */
const countTests = steps => Number(steps[steps.length - 1].tests);
/** @param {HTMLElement} locator */
const isTraced = locator => 'traced' in locator.dataset;
/** @param {string} numbers With blanks between them. */
const shapes = numbers => numbers.split(' ').filter(Boolean).map(number => byId('shape' + number, SVGElement));
/** @param {SVGElement} shape */
const isArea = shape => shape.classList.contains('area');

/**
 * @param {string} layer
 * @param {SVGElement[]} list
 */
function paint(layer, list) {
  byId(layer, SVGElement).replaceChildren(...list.map(shape => {
    const copy = /** @type {SVGElement} */ (shape.cloneNode());
    copy.removeAttribute('id');
    return copy;
  }));
}

/**
 * The latest area that a region drew stands for all that was ruled out before it.
 * @param {Step[]} steps
 */
function paintStep(steps) {
  /** @type {SVGElement[]} */
  let areas = [];
  /** @type {SVGElement[]} */
  let ruledOut = [];
  for (const step of steps.slice(0, position + 1)) {
    ruledOut.push(...shapes(step.out));
    const own = shapes(step.region).filter(isArea);
    if (own.length > 0) [areas, ruledOut] = [own, []];
  }
  const isAnswer = position === steps.length - 1;
  const own = shapes(steps[position].region);
  paint('out', ruledOut);
  paint('region', isAnswer ? own : [...areas, ...own.filter(shape => !isArea(shape))]);
  paint('tested', shapes(steps[position].tested));
  byId('region', SVGElement).classList.toggle('answer', isAnswer);
}

function showScores() {
  const table = byId('scores', HTMLTableElement);
  const counts = locators.map(locator => countTests(stepsOf(locator)));
  table.replaceChildren();
  locators.forEach((locator, i) => {
    const row = table.insertRow();
    row.className = i === locatorList.selectedIndex ? 'chosen' : '';
    row.insertCell().textContent = locatorList.options[i].textContent;
    row.insertCell().textContent = isTraced(locator) ? String(counts[i]) : 'not traced';
    const bar = row.insertCell().appendChild(document.createElement('div'));
    bar.style.width = 100 * counts[i] / Math.max(1, ...counts) + '%';
    row.onclick = () => choose(locatorList, i);
  });
}

/** @param {number} wanted The step to show. One beyond an end means that end. */
function show(wanted) {
  const chosen = locatorList.selectedIndex;
  const steps = stepsOf(locators[chosen]);
  position = Math.max(0, Math.min(wanted, steps.length - 1));
  const step = steps[position];
  if (isTraced(locators[chosen])) {
    say('count', `Test ${step.tests} of ${countTests(steps)}`);
    say('sentence', position > 0 ? `The point is ${step.outcome} ${step.separator}.` : 'Nothing has been tested yet.');
  } else {
    say('count', 'No steps');
    say('sentence', 'This locator is not on the partition pattern, so only its answer is shown.');
  }
  say('separator', step.separator || '\u2013');
  say('outcome', step.outcome.replace(/ of$/, '') || '\u2013');
  say('remains', step.remains || 'All that is not shaded.');
  button('first').disabled = button('back').disabled = position === 0;
  button('last').disabled = button('next').disabled = position === steps.length - 1;
  indexBox.disabled = structures[chosen].childElementCount === 0;
  structures.forEach((layer, i) => { layer.style.display = i === chosen && indexBox.checked ? '' : 'none'; });
  queries.forEach((mark, i) => mark.classList.toggle('chosen', i === queryList.selectedIndex));
  paintStep(steps);
  showScores();
}

/**
 * @param {HTMLSelectElement} list
 * @param {number} index
 */
function choose(list, index) {
  list.selectedIndex = index;
  show(0);
}

// Pan and zoom. Shapes reach twice the map's size beyond it, and the view stays inside that.

const whole = {width: Number(map.dataset.width), height: Number(map.dataset.height)};
let view = {x: 0, y: 0, zoom: 1};

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/**
 * Centres the view on a place of the map.
 * @param {number} x
 * @param {number} y
 * @param {number} zoom At 1, the whole map fits.
 */
function look(x, y, zoom) {
  view = {x: clamp(x, 0, whole.width), y: clamp(y, 0, whole.height), zoom: clamp(zoom, 0.7, 200)};
  const width = whole.width / view.zoom, height = whole.height / view.zoom;
  map.setAttribute('viewBox', `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
}

const lookAtAll = () => look(whole.width / 2, whole.height / 2, 1);
/** @param {number} factor */
const zoomBy = factor => look(view.x, view.y, view.zoom * factor);

/**
 * The place of the map that is under the pointer.
 * @param {MouseEvent} event
 */
function placeOf(event) {
  const toScreen = map.getScreenCTM() || new DOMMatrix();
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
}

/**
 * Pans so that a place of the map comes under the pointer.
 * @param {DOMPoint} place
 * @param {MouseEvent} event
 */
function dragTo(place, event) {
  const now = placeOf(event);
  look(view.x + place.x - now.x, view.y + place.y - now.y, view.zoom);
}

map.addEventListener('wheel', event => {
  event.preventDefault();
  const place = placeOf(event);
  zoomBy(Math.exp(-Math.sign(event.deltaY) * 0.2));
  dragTo(place, event);
}, {passive: false});

/** @type {DOMPoint | null} */
let grip = null;
map.addEventListener('pointerdown', event => { grip = placeOf(event); });
window.onpointerup = window.onpointercancel = () => { grip = null; };
window.addEventListener('pointermove', event => {
  if (grip !== null) dragTo(grip, event);
});

// Controls

locators.forEach(locator => locatorList.add(new Option(locator.dataset.name)));
queries.forEach((mark, i) => {
  queryList.add(new Option(mark.dataset.name));
  mark.setAttribute('d', `M${mark.dataset.x} ${mark.dataset.y}h0`);
  mark.onclick = () => choose(queryList, i);
});
locatorList.onchange = queryList.onchange = () => show(0);
indexBox.onchange = () => show(position);

/** @type {Record<string, () => void>} */
const keys = {
  Home: () => show(0),
  ArrowLeft: () => show(position - 1),
  ArrowRight: () => show(position + 1),
  End: () => show(Infinity),
  '+': () => zoomBy(1.5),
  '-': () => zoomBy(1 / 1.5),
  0: lookAtAll,
};
document.onkeydown = event => {
  if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
};

button('first').onclick = keys.Home;
button('back').onclick = keys.ArrowLeft;
button('next').onclick = keys.ArrowRight;
button('last').onclick = keys.End;
button('whole').onclick = lookAtAll;
button('closer').onclick = () => {
  const mark = queries[queryList.selectedIndex].dataset;
  look(Number(mark.x), Number(mark.y), view.zoom * 3);
};

lookAtAll();
show(0);
