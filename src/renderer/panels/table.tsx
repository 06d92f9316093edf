import type { ComponentChildren, JSX } from 'preact';
import { METHOD_NAMES } from '../format.ts';
import { chooseMethod, contenders, methodOf, shown } from '../state/meshes.ts';

/** A column for each method that is built. Pressing its name chooses it. */
export function MethodTable({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <table class="quality">
      <thead>
        <tr>
          <td />
          {contenders.value.map((mesh) => (
            <th scope="col">
              <button aria-pressed={mesh === shown.value} onClick={() => chooseMethod(methodOf(mesh))}>
                {METHOD_NAMES[methodOf(mesh)]}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      {children}
    </table>
  );
}

export function Cell({ text, best }: { text: string; best?: boolean }): JSX.Element {
  return best ? <mark title="Best">{text}</mark> : <span>{text}</span>;
}

export function Rows({
  rows,
}: {
  rows: { label: string; cells: { text: string; best?: boolean }[] }[];
}): JSX.Element {
  return (
    <tbody>
      {rows.map(({ label, cells }) => (
        <tr>
          <th scope="row">{label}</th>
          {cells.map((cell) => (
            <td>
              <Cell {...cell} />
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}
