/** `KEYWORD["name", 1.5, CHILD[...]]`, the shape of every version of well-known text. */
export interface WktNode {
  keyword: string;
  /** Its strings and numbers, in order. The first is usually its name. */
  values: string[];
  children: WktNode[];
  /** Its own source text. */
  text: string;
}

const MAX_DEPTH = 32;

/** The nodes at the top level (Esri writes a vertical system after a comma), or null if the text is malformed. */
export function parseWkt(wkt: string): WktNode[] | null {
  const open = [{ node: emptyNode(''), start: 0 }];
  const token = /[\s,]*(?:"((?:[^"]|"")*)"|([A-Za-z_]\w*)\s*[[(]|([\])])|([^\s,"[\]()]+))/y;
  let end = 0;
  for (let match = token.exec(wkt); match; match = token.exec(wkt)) {
    const [, quoted, keyword, closing, bare] = match;
    const { node, start } = open[open.length - 1];
    end = token.lastIndex;
    if (keyword) {
      const child = emptyNode(keyword.toUpperCase());
      node.children.push(child);
      if (open.push({ node: child, start: wkt.indexOf(keyword, match.index) }) > MAX_DEPTH) return null;
    } else if (closing) {
      if (open.length === 1) return null;
      node.text = wkt.slice(start, end);
      open.pop();
    } else {
      node.values.push(quoted ?? bare);
    }
  }
  return open.length === 1 && wkt.slice(end).trim() === '' ? open[0].node.children : null;
}

/** The first node with a matching keyword, among these or below them. */
export function findNode(nodes: WktNode[], keyword: RegExp): WktNode | undefined {
  for (const node of nodes) {
    const found = keyword.test(node.keyword) ? node : findNode(node.children, keyword);
    if (found) return found;
  }
  return undefined;
}

function emptyNode(keyword: string): WktNode {
  return { keyword, values: [], children: [], text: '' };
}
