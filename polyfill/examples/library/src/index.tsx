// The attributes are spelled `className` and `onClick`, which every renderer understands.

export const star = (
  <svg viewBox="0 0 2 2" width={16} aria-hidden="true">
    <path d="M1 0 1.6 2 0 .7h2L.4 2z" />
  </svg>
);

export interface ButtonProps {
  size: "s" | "l";
  starred?: boolean;
  onClick?: () => void;
  children?: unknown;
}

export function Button({ size, starred, onClick, children }: ButtonProps) {
  return (
    <button type="button" className={`button-${size}`} onClick={onClick}>
      {starred && star}
      {children}
    </button>
  );
}
