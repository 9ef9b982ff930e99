/** Not code: other passes, slotted content, and the buttons and line numbers of syntax highlighters. */
const SKIPPED = '[slot],shader-pass:not([src]),style,button,.ln,.lineno,.linenos';

/** The text of an element that holds GLSL or JSON, as its author typed it, with `\n` line ends. `content` is left out. */
export function codeText(holder: Element, content?: Element): string {
  let text = '';
  const read = (parent: Node): void => {
    for (const node of parent.childNodes as NodeListOf<Element>) {
      const tag = node.localName;
      if (node.nodeType === 3) text += node.nodeValue;
      if (!tag || node === content || node.matches(SKIPPED)) continue;
      // The parser took `i<n;` for a tag and garbled what follows. U+FFFC fails to compile, and the error explains.
      if (/[^\w:-]/.test(tag + node.getAttributeNames().join(''))) text += `<${tag}\ufffc`;
      else if (tag !== 'span' && /include\s*$/.test(text.slice(-20)) && !node.className) text += `<${tag}>`;
      if (tag === 'br') text += '\v';
      // Markdown makes emphasis of `a*b*c`.
      const mark = /^(p|div|li|tr)$/.test(tag) ? '\r' : tag === 'em' && !node.closest('pre,code') ? '*' : '';
      text += mark;
      read(node);
      text += mark;
    }
  };
  if (holder.localName === 'textarea') return (holder as HTMLTextAreaElement).value;
  read(holder.localName === 'template' ? (holder as HTMLTemplateElement).content : holder);
  // A break (\v) or the edge of a block (\r) makes one line end with the edges and the line end that follow it.
  return text.replace(/[\r\v]\r*\n?/g, '\n');
}
