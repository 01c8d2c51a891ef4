import { InputError } from '../../basics/errors.ts';

export interface Work {
  /** How the text cites it. */
  label: string;
  authors: string[];
  title?: string;
  venue: string;
  year?: number;
  doi?: string;
  arxiv?: string;
  oeis?: string;
}

function oeis(number: string): Work {
  return {
    label: number,
    authors: ['OEIS Foundation'],
    title: `Sequence ${number}`,
    venue: 'The On-Line Encyclopedia of Integer Sequences',
    oeis: number,
  };
}

/** Without a title or a year, which have not been verified. */
function lectureNotes(author: string, label: string, number: number): Work {
  return {
    label,
    authors: [author],
    venue: `Lecture notes, cited as [${number}] in the arXiv version of Feige’s paper`,
  };
}

export const PAPER = {
  label: 'Fei19',
  authors: ['U. Feige'],
  title: 'Tighter bounds for online bipartite matching',
  venue: 'Building Bridges II, Bolyai Society Mathematical Studies 28, 235–255',
  year: 2019,
  doi: '10.1007/978-3-662-59204-5_7',
  arxiv: '1812.11774',
} satisfies Work;

/** The keys are public: each is an anchor on /references/. */
export const LITERATURE: Record<string, Work> = {
  'birnbaum-mathieu': {
    label: 'BM08',
    authors: ['B. Birnbaum', 'C. Mathieu'],
    title: 'On-line bipartite matching made simple',
    venue: 'SIGACT News 39(1), 80–87',
    year: 2008,
    doi: '10.1145/1360443.1360462',
  },
  detemple: {
    label: 'DeT93',
    authors: ['D. W. DeTemple'],
    title: 'A quicker convergence to Euler’s constant',
    venue: 'The American Mathematical Monthly 100(5), 468–470',
    year: 1993,
  },
  'devanur-jain-kleinberg': {
    label: 'DJK13',
    authors: ['N. Devanur', 'K. Jain', 'R. Kleinberg'],
    title: 'Randomized primal-dual analysis of RANKING for online bipartite matching',
    venue: 'ACM–SIAM Symposium on Discrete Algorithms (SODA), 101–107',
    year: 2013,
    doi: '10.1137/1.9781611973105.7',
  },
  eden: {
    label: 'EFFS18',
    authors: ['A. Eden', 'M. Feldman', 'A. Fiat', 'K. Segal'],
    title: 'An economic-based analysis of RANKING for online bipartite matching',
    venue: 'Preprint',
    year: 2018,
    arxiv: '1804.06637',
  },
  feige: PAPER,
  'goel-mehta': {
    label: 'GM08',
    authors: ['G. Goel', 'A. Mehta'],
    title: 'Online budgeted matching in random input models with applications to Adwords',
    venue: 'ACM–SIAM Symposium on Discrete Algorithms (SODA), 982–991',
    year: 2008,
  },
  'kalyanasundaram-pruhs': {
    label: 'KP00',
    authors: ['B. Kalyanasundaram', 'K. Pruhs'],
    title: 'An optimal deterministic algorithm for online b-matching',
    venue: 'Theoretical Computer Science 233, 319–325',
    year: 2000,
    doi: '10.1016/S0304-3975(99)00140-1',
  },
  'karande-mehta-tripathi': {
    label: 'KMT11',
    authors: ['C. Karande', 'A. Mehta', 'P. Tripathi'],
    title: 'Online bipartite matching with unknown distributions',
    venue: 'ACM Symposium on Theory of Computing (STOC), 587–596',
    year: 2011,
  },
  'karlin-notes': lectureNotes('Karlin', 'Kar', 6),
  'kitaev-zhang': {
    label: 'KZ24',
    authors: ['S. Kitaev', 'P. Zhang'],
    title: 'Non-overlapping descents and ascents in stack-sortable permutations',
    venue: 'Discrete Applied Mathematics 344, 112–119',
    year: 2024,
    doi: '10.1016/j.dam.2023.11.020',
    arxiv: '2310.17236',
  },
  'kleinberg-notes': lectureNotes('Kleinberg', 'Kle', 8),
  kvv: {
    label: 'KVV90',
    authors: ['R. Karp', 'U. Vazirani', 'V. Vazirani'],
    title: 'An optimal algorithm for on-line bipartite matching',
    venue: 'ACM Symposium on Theory of Computing (STOC), 352–358',
    year: 1990,
    doi: '10.1145/100216.100262',
  },
  'lovasz-plummer': {
    label: 'LP86',
    authors: ['L. Lovász', 'M. Plummer'],
    title: 'Matching Theory',
    venue: 'North-Holland',
    year: 1986,
  },
  'mahdian-yan': {
    label: 'MY11',
    authors: ['M. Mahdian', 'Q. Yan'],
    title:
      'Online bipartite matching with random arrivals: an approach based on strongly factor-revealing LPs',
    venue: 'ACM Symposium on Theory of Computing (STOC)',
    year: 2011,
  },
  mehta: {
    label: 'Meh13',
    authors: ['A. Mehta'],
    title: 'Online matching and ad allocation',
    venue: 'Foundations and Trends in Theoretical Computer Science 8(4), 265–368',
    year: 2013,
    doi: '10.1561/0400000057',
  },
  msvv: {
    label: 'MSVV07',
    authors: ['A. Mehta', 'A. Saberi', 'U. Vazirani', 'V. Vazirani'],
    title: 'AdWords and generalized online matching',
    venue: 'Journal of the ACM 54(5)',
    year: 2007,
    doi: '10.1145/1284320.1284321',
  },
  'oeis-a000166': oeis('A000166'),
  'oeis-a116853': oeis('A116853'),
  'oeis-a180191': oeis('A180191'),
};

export function findWork(id: string): Work {
  const work = Object.hasOwn(LITERATURE, id) ? LITERATURE[id] : undefined;
  if (work) return work;
  throw new InputError(
    `<Cite id="${id}"> names no known work. Use one of ${Object.keys(LITERATURE).join(', ')}, ` +
      'or add it to src/site/book/literature.ts.',
  );
}
