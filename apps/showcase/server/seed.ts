import type { DatabaseSync } from 'node:sqlite';

const words = (text: string) => text.split(' ');

/** Every way to take one word from each list. */
const combine = (...lists: string[][]) =>
  lists.reduce((names, list) => names.flatMap((name) => list.map((word) => `${name} ${word}`)));

const SUPPLIERS = combine(
  words(
    'Alder Amber Birch Cedar Cobalt Copper Delta Ember Fjord Granite Harbour Indigo Juniper Kestrel Linden Maple Nordic Onyx Pioneer Quartz Rowan Summit Tundra Willow Zephyr',
  ),
  words(
    'Bay Bridge Brook Coast Creek Field Forge Gate Grove Hill Lake Mill Park Peak Point Ridge River Rock Vale Wharf',
  ),
  words(
    'Alloys Bearings Cables Castings Coatings Components Electrics Fasteners Glass Hydraulics Logistics Machining Metals Optics Packaging Plastics Seals Textiles Timber Tools',
  ),
);
const CITIES = words('Antwerp Bilbao Bremen Gdańsk Graz Leeds Lyon Malmö Porto Turin Zürich');
const PRODUCTS = combine(
  words('Aluminium Brass Nylon Steel Titanium'),
  words('anchor bolt bracket bushing clamp hinge nut rivet spacer washer'),
  words('M3 M4 M5 M6 M8 M10 M12 M16'),
);

const priceOf = (product: number) => (105 + ((product * 731) % 4800)) / 100;

export function seed(db: DatabaseSync): void {
  const addSupplier = db.prepare('INSERT INTO suppliers (name, city) VALUES (?, ?)');
  SUPPLIERS.forEach((name, index) => addSupplier.run(name, CITIES[index % CITIES.length]));
  const addProduct = db.prepare('INSERT INTO products (name, price) VALUES (?, ?)');
  PRODUCTS.forEach((name, index) => addProduct.run(name, priceOf(index + 1)));
}
