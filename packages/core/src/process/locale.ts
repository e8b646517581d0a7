/** The variables under which a program writes untranslated messages, and numbers and dates in the standard form. */
export const C_LOCALE = { LC_ALL: 'C', LANGUAGE: '' } as const;
