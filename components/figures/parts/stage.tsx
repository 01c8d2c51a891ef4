import type { ComponentChildren, JSX } from 'preact';

/** A figure's drawing: what Present enlarges, Save as SVG saves, and a walkthrough slides down its track. */
export const Stage = ({
  layout = 'om-stack',
  children,
}: {
  layout?: string;
  children: ComponentChildren;
}): JSX.Element => (
  <div class="om-stage-track">
    <div class={`om-stage ${layout}`}>{children}</div>
  </div>
);
