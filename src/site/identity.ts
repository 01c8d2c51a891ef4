export const SITE_TITLE = 'Online Matching, Checked';
export const SITE_DESCRIPTION =
  'The mathematics of online bipartite matching, with every displayed formula checked against a computation.';
