export const EXIT = { success: 0, failedInput: 1, wrongUsage: 2 };
