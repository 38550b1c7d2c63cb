/** Bounds on an example, which keep its table readable and its shared link short. */
export const MAX_ROWS = 40;
export const MAX_NAME_LENGTH = 60;
export const MAX_WHOLE_DIGITS = 9;
export const MAX_DECIMALS = 4;
