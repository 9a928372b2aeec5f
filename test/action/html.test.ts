import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { link, notesAsHtml, prose, text } from "../../src/action/html.ts";

const PAGE = "https://git.example/acme/demo";
const render = (notes) => notesAsHtml(notes, PAGE);

test("text is escaped, kept on one line and cut", () => {
  expect(text('<b a="1">&\n\nx')).toBe("&#60;b a=&#34;1&#34;&#62;&#38; x");
  expect([text("a".repeat(1000)), text("a".repeat(1001))]).toEqual(["a".repeat(1000), `${"a".repeat(1000)}…`]);
});

test("a message's backticks become code, and a lone one stays", () => {
  expect(prose("Set `<a>` or `b")).toBe("Set <code>&#60;a&#62;</code> or `b");
});

test("only a web address makes a link", () => {
  expect(link('https://git.example/"x', "<a>")).toBe('<a href="https://git.example/&#34;x">&#60;a&#62;</a>');
  expect(link("javascript:alert(1)//https://", "a")).toBe("a");
});

describe("notes", () => {
  test.each([
    ["a heading", "### Fixes\nText", "<h5>Fixes</h5><p>Text</p>"],
    ["a number that starts a line", "#12 is fixed", "<p>#12 is fixed</p>"],
    ["wrapped paragraphs", "a\r\nb\r\n\r\nc", "<p>a b</p><p>c</p>"],
    ["a wrapped item", "- a\n  b\n* c\n\n+ d", "<ul><li>a b</li><li>c</li><li>d</li></ul>"],
    ["a numbered list", "- a\n1. b\n2) c", "<ul><li>a</li></ul><ol><li>b</li><li>c</li></ol>"],
    ["a fenced block", "```py\n# <a>\n\n  **b**\n```\nc", "<pre># &#60;a&#62;&#10;&#10;  **b**</pre><p>c</p>"],
    ["a fence inside a longer one", "~~~~\n~~~\n~~~~", "<pre>~~~</pre>"],
    ["a fence that is never closed", "```\n- a", "<pre>- a</pre>"],
    ["emphasis and code", "**a `b`** *c* `*d*`", "<p><b>a <code>b</code></b> <i>c</i> <code>*d*</code></p>"],
    ["stars that mark nothing", "f(*a, *b) is 2 * 3", "<p>f(*a, *b) is 2 * 3</p>"],
    ["escapes", "\\*a\\* &lt;b&gt; &#64;c &amp;lt;", "<p>*a* &#60;b&#62; @c &#38;lt;</p>"],
    ["HTML", "<img src=x>", "<p>&#60;img src=x&#62;</p>"],
    ["a long paragraph", "a".repeat(3000), `<p>${"a".repeat(3000)}</p>`],
    ["a link into the repository", `[\`#1\`](${PAGE}/pull/1)`, `<p><a href="${PAGE}/pull/1">#1</a></p>`],
  ])("with %s", (_name, notes, html) => expect(render(notes)).toBe(html));

  test.each([
    "https://other.example/",
    `${PAGE}-fork/pull/1`,
    `${PAGE}/../../other/demo`,
    `${PAGE}/%2e%2e/other`,
    `${PAGE}/a\\..\\..\\other`,
    "docs/guide.md",
  ])("do not link to %s", (url) => expect(render(`[a](${url})`)).toBe("<p>a</p>"));

  test("link nowhere when the repository has no page", () => {
    expect(notesAsHtml(`[a](${PAGE}/pull/1)`, undefined)).toBe("<p>a</p>");
  });

  test("of any text are one line, with only our own elements, each of them closed", () => {
    const pieces = [
      ...'<>"&*`[]()\\\n\r #-a',
      "```",
      "**",
      "1. ",
      "&#60;",
      "&#10;",
      "</pre>",
      `](${PAGE}/`,
      "<script>",
    ];
    const ownTag = new RegExp(`<(/?)(h5|p|pre|ul|ol|li|b|i|code|a)(?: href="${PAGE}/[^"<>]*")?>`, "g");
    const holds = (parts) => {
      const html = render(parts.join(""));
      expect(html.replace(ownTag, "")).not.toMatch(/[<>"\r\n]/);
      const open = [];
      for (const [, closes, name] of html.matchAll(ownTag)) {
        if (closes) expect(open.pop()).toBe(name);
        else open.push(name);
      }
      expect(open).toEqual([]);
    };
    const notes = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" });
    return fc.assert(fc.property(notes, holds), { seed: 1, numRuns: 500 });
  });
});
