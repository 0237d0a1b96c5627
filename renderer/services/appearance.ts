import { effect, signal, type Signal } from '@preact/signals';
import type { Preferences } from '../../main/host/contract/app';

/** The theme and the dividers' places, kept from one start to the next. */
export class Appearance {
  readonly theme: Signal<Preferences['theme']>;
  private dividers: Preferences['dividers'];

  constructor(
    preferences: Preferences,
    private readonly save: (changes: Partial<Preferences>) => void,
  ) {
    this.theme = signal(preferences.theme);
    this.dividers = preferences.dividers;
    effect(() => void (document.documentElement.dataset.theme = this.theme.value));
  }

  setTheme(theme: Preferences['theme']): void {
    this.theme.value = theme;
    this.save({ theme });
  }

  /** The props that make a `Split` remember its place. */
  divider(name: string, usual: number): { share: number; onResize(share: number): void } {
    const onResize = (share: number): void => {
      this.dividers = { ...this.dividers, [name]: share };
      this.save({ dividers: this.dividers });
    };
    return { share: this.dividers[name] ?? usual, onResize };
  }
}
