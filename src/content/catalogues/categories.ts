export const categoryMessages = (_: unknown) => [];
