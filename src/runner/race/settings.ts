/** What the steps describe and check, apart from the code that races, which most runs never load. */

export const roundLimit = 1_000_000;

/** After so many rounds of a churn, the keys are put back as they were given. */
export const waveRounds = 60;

/** In a queue, this word of the producers' command stands for each new item. */
export const itemWord = "ITEM";
export const producerCount = 2;
