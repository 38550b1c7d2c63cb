/** Bounds on an example, which keep its table readable and its shared link short. */
export const MAX_MOVES = 40;
/** The least packages strategy tries combinations of lots, so each one more doubles its work. */
export const MAX_LOTS = 12;
export const MAX_NAME_LENGTH = 60;
export const MAX_WHOLE_DIGITS = 9;
export const MAX_DECIMALS = 4;
