import manifest from '../../package.json' with { type: 'json' };

export const SITE_TITLE = 'Online Matching, Checked';
export const SITE_DESCRIPTION = manifest.description;
export const SITE_VERSION = manifest.version;
