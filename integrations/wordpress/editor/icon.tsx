export const ICON = (
  <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
    <g fill="none" stroke="currentColor" strokeWidth="1.5">
      <rect x="3.75" y="3.75" width="16.5" height="16.5" rx="1.5" />
      <path d="M4 11c5-7 10 4 16-3M4 16.5c5-7 10 4 16-3" />
    </g>
  </svg>
);
