// `npm run addresses`: adds the new addresses and anchors of the built site to the published list.
import { publish } from './published.ts';
import { readSite } from './read-site.ts';

const added = publish(readSite('site'));
console.log([...added, `${added.length} added to content/published-addresses.txt.`].join('\n'));
