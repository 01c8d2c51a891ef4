import type { APIRoute } from 'astro';
import { checks } from 'virtual:checks';
import { toReport } from '../../checks/report.ts';
import { withBase } from '../address.ts';

/** `base` tells the `serve` command which path the site was built for. */
export const GET: APIRoute = () =>
  Response.json({
    base: withBase('/'),
    checks: checks.map(({ source, result }) => toReport(source, result)),
  });
