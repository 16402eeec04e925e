// The methods that the public context has beyond those of the built-in responders, so that they need not carry it.
import {
  createAttributeHolder,
  defer,
  KindContext,
  SPEC,
  type AttributeHolder,
  type RunningInteraction,
  type StateName,
} from '../../runtime/index.js';
import { withPublicMethods } from './publicInteraction.js';

/** An attribute of the definition that is on. With no `target`, all targets have it. */
interface ShownAttribute {
  holdOn: AttributeHolder;
  target: Element | undefined;
}

export class PublicContext extends KindContext {
  /** The target of each interaction under way, oldest first. */
  private running?: Map<RunningInteraction, Element>;
  /** By the name of its handler. */
  private shown?: Map<string, ShownAttribute>;

  get root(): Document | ShadowRoot {
    const container = this.instance.container ?? document;
    const root = container.isConnected ? container.getRootNode() : container.ownerDocument;
    return root as Document | ShadowRoot;
  }

  defer(work: () => void): void {
    defer(work);
  }

  override begin(on: Parameters<KindContext['begin']>[0]): RunningInteraction | undefined {
    const interaction = super.begin(on);
    if (!interaction) return undefined;
    const running = (this.running ??= new Map());
    running.set(interaction, on.target);
    interaction.onEnd(() => running.delete(interaction));
    return withPublicMethods(interaction, on.target);
  }

  override emit(name: string, payload: unknown): void {
    const attribute = this.instance[SPEC].attributes?.[name as StateName];
    if (attribute) this.hide(name);
    if (attribute && payload && this.enabled) {
      const target = [...(this.running?.values() ?? [])].at(-1);
      (this.shown ??= new Map()).set(name, { holdOn: createAttributeHolder(attribute), target });
      this.updateAttributes();
    }
    super.emit(name, payload);
  }

  /** Call it after a commit, which may have replaced a target or disabled the responder. */
  updateAttributes(): void {
    for (const [name, { holdOn, target }] of this.shown ?? []) {
      if (this.enabled) holdOn(target ? [target] : this.targets());
      else this.hide(name);
    }
  }

  private hide(name: string): void {
    this.shown?.get(name)?.holdOn([]);
    this.shown?.delete(name);
  }
}
