import type { DatabaseSync } from 'node:sqlite';
import { RecordStore } from './record-store';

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

const centsFor = (product: number) => 105 + ((product * 731) % 4800);

function longPurchaseOrder() {
  const lines = Array.from({ length: 200 }, (_, index) => {
    const product = index * 2 + 1;
    const quantity = 2 + (index % 7);
    return {
      id: `line-${index + 1}`,
      product,
      quantity,
      unitPrice: centsFor(product) / 100,
      discount: null,
      lineTotal: (quantity * centsFor(product)) / 100,
      deliveries: [
        { date: '2027-02-01', units: 1 },
        { date: '2027-03-01', units: quantity - 1 },
      ],
    };
  });
  const subtotal = lines.reduce((cents, { product, quantity }) => cents + quantity * centsFor(product), 0);
  const tax = Math.round((subtotal * 19) / 100);
  const amounts = { subtotal: subtotal / 100, taxRate: 19, tax: tax / 100, total: (subtotal + tax) / 100 };
  return { supplier: 7342, country: 'DE', lines, ...amounts, approver: 'Head of purchasing' };
}

const ACCOUNT = {
  username: 'admin',
  country: 'CA',
  region: 'CA-QC',
  city: 'CA-QC-MTR',
  postcode: 'H2Y 1C6',
  taxNumber: '123456789',
  turnover: 8200.5,
  photo: [],
};

const CONNECTOR = {
  name: 'Billing',
  revision: 1,
  settings: {
    baseUrl: 'https://billing.example/v2',
    enabled: true,
    auth: { kind: 'apiKey', key: 'not-a-real-key' },
    timeout: 30,
    headers: { Accept: 'application/json' },
  },
};

export function seed(db: DatabaseSync): void {
  const addSupplier = db.prepare('INSERT INTO suppliers (name, city) VALUES (?, ?)');
  SUPPLIERS.forEach((name, index) => addSupplier.run(name, CITIES[index % CITIES.length]));
  const addProduct = db.prepare('INSERT INTO products (name, price) VALUES (?, ?)');
  PRODUCTS.forEach((name, index) => addProduct.run(name, centsFor(index + 1) / 100));
  new RecordStore(db, 'purchase-orders').put(longPurchaseOrder());
  new RecordStore(db, 'accounts').put(ACCOUNT);
  new RecordStore(db, 'connectors').put(CONNECTOR);
}

const OFFICE = { street: '14 Quay Street', city: 'Galway', zip: 'H91 X2P4' };

const CUSTOMER = {
  name: 'Linden Mill Textiles',
  email: 'orders@linden-mill.example',
  tier: 'standard',
  notes: '',
  creditLimit: 25_000,
  contacts: [
    { id: 'contact-1', name: 'Purchasing desk', email: 'purchasing@linden-mill.example' },
    { id: 'contact-2', name: 'Accounts payable', email: 'invoices@linden-mill.example' },
  ],
  billing: OFFICE,
  sameAsBilling: true,
  shipping: OFFICE,
};

export function seedCustomer(db: DatabaseSync): void {
  new RecordStore(db, 'customers').put(CUSTOMER);
}
