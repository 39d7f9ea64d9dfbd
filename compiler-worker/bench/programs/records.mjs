// Records, strings and module-level variables: parcels are made, copied, labelled and tallied in shared state.

const PARCELS = 1500000;
const TOWNS = ["Ayr", "Bath", "Crewe", "Derby", "Ely", "Frome", "Goole"];

let seed = 1;
let postage = 0;
let localCount = 0;
let lastLabel = "";
const loads = [0, 0, 0, 0, 0, 0, 0];
let previous = null;

class Parcel {
  constructor(town, weight, label) {
    this.town = town;
    this.weight = weight;
    this.label = label;
  }

  copy() {
    return new Parcel(this.town, this.weight, this.label);
  }
}

function draw(limit) {
  seed = (seed * 75 + 74) % 65537;
  return seed % limit;
}

function band(weight) {
  if (weight < 100) return "S";
  if (weight < 600) return "M";
  return "L";
}

function charge(parcel) {
  if (parcel.label[0] === "L") postage += Math.floor(parcel.weight / 10);
  else postage += parcel.label.length;
  if (parcel.label.slice(2, 5) === lastLabel.slice(2, 5)) localCount += 1;
  loads[parcel.town] = (loads[parcel.town] + parcel.weight) % 100003;
}

function post() {
  let parcel;
  if (draw(4) === 0) {
    parcel = previous.copy();
    parcel.weight += 1;
  } else {
    const town = draw(TOWNS.length);
    const weight = draw(1000);
    parcel = new Parcel(town, weight, `${band(weight)}-${TOWNS[town]}-${weight}`);
  }
  charge(parcel);
  if (parcel.label > lastLabel || draw(3) === 0) lastLabel = parcel.label;
  previous = parcel;
}

function main() {
  previous = new Parcel(0, 1, "S-Ayr-1");
  lastLabel = previous.label;
  for (let i = 0; i < PARCELS; i++) post();
  console.log(`postage ${postage}`);
  console.log(`local ${localCount}`);
  console.log(`last ${lastLabel}`);
  console.log(`loads [${loads.join(", ")}]`);
}

main();
