import { expect, test } from 'vitest';
import { joined, markup, toHtml, trusted } from '../../src/markup/template.ts';

test('a template escapes text in content, in attributes and in lists', () => {
  const text = `<b a="1" b='2'>&`;
  const escaped = '&lt;b a=&quot;1&quot; b=&#39;2&#39;&gt;&amp;';
  expect(toHtml(markup`<p title="${text}">${[text, [text]]}</p>`)).toBe(
    `<p title="${escaped}">${escaped}${escaped}</p>`,
  );
});

test('markup inside markup is escaped once', () => {
  expect(toHtml(markup`<p>${markup`<b>${'&'}</b>`}${trusted('<br>')}</p>`)).toBe('<p><b>&amp;</b><br></p>');
});

test('data that only looks like markup is text', () => {
  expect(toHtml(markup`${{ html: '<script>', toString: () => '<i>' }}`)).toBe('&lt;i&gt;');
});

test('zero shows, and false and undefined do not', () => {
  expect(toHtml(markup`${0}${false}${undefined}`)).toBe('0');
});

test('joining leaves out what is empty, and escapes the separator', () => {
  expect(toHtml(joined(['<', '', undefined, markup`<br>`], ' & '))).toBe('&lt; &amp; <br>');
  expect(joined(['', false], ', ')).toBeFalsy();
});
