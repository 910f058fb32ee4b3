import anyAscii from "any-ascii";

/** Lower case, with `Łukasz Weiß` as `lukasz weiss`. Other scripts stay as they are, since many names there sound alike. */
export const toPlainLetters = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/(?![a-zA-Z])\p{Script=Latin}/gu, (letter) => anyAscii(letter))
    .toLowerCase();
