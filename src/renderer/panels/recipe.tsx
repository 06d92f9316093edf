import type { JSX } from 'preact';
import { CleanStep } from './clean-step.tsx';
import { ConstrainStep } from './constrain-step.tsx';
import { DataStep } from './data-step.tsx';
import { MethodStep } from './method-step.tsx';

export function RecipePanel(): JSX.Element {
  return (
    <aside class="panel recipe" aria-label="Recipe">
      <div>
        <DataStep />
        <CleanStep />
        <ConstrainStep />
      </div>
      <MethodStep />
    </aside>
  );
}
