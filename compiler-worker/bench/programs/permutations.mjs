// Permutations by list slicing: a recursive generator makes each one, and its prefixes are flipped until 0 leads.

const SIZE = 9;

function* permutations(items) {
  if (items.length <= 1) {
    yield items;
    return;
  }
  for (let i = 0; i < items.length; i++) {
    for (const rest of permutations(items.slice(0, i).concat(items.slice(i + 1)))) yield [items[i]].concat(rest);
  }
}

function flips(order) {
  const items = order.slice();
  let count = 0;
  while (items[0] !== 0) {
    for (let low = 0, last = items[0]; low < last; low++, last--) [items[low], items[last]] = [items[last], items[low]];
    count += 1;
  }
  return count;
}

function main() {
  const items = [];
  for (let i = 0; i < SIZE; i++) items.push(i);
  let most = 0;
  let checksum = 0;
  for (const order of permutations(items)) {
    const count = flips(order);
    if (count > most) most = count;
    checksum = (checksum * 31 + count + order[order.length - 1]) % 1000003;
  }
  console.log(`most ${most}`);
  console.log(`checksum ${checksum}`);
}

main();
